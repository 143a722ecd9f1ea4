// The tests that install packages from the registry. They are slow, so `npm test` leaves them out.
export default {
  test: { include: ['tests/**/*.registry.ts'], testTimeout: 180_000, hookTimeout: 600_000 },
}
