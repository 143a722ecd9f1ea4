const day = 86_400_000
const mostDays = 50_000

/** An IANA time zone. A "wall time" is a clock reading, counted in milliseconds as if it were in UTC. */
export class Zone {
  readonly #offsets: Intl.DateTimeFormat
  /** The offset at the start of each day that was asked about lately. Asking `Intl` takes microseconds. */
  readonly #days = new Map<number, number>()

  /** Throws a `RangeError` if there is no such zone. */
  constructor(readonly name: string) {
    this.#offsets = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' })
  }

  offsetAt(instant: number): number {
    const today = Math.floor(instant / day)
    const offset = this.#offsetOn(today)
    return offset === this.#offsetOn(today + 1) ? offset : this.#lookUp(instant)
  }

  #offsetOn(dayNumber: number): number {
    let offset = this.#days.get(dayNumber)
    if (offset === undefined) {
      if (this.#days.size === mostDays) this.#days.clear()
      offset = this.#lookUp(dayNumber * day)
      this.#days.set(dayNumber, offset)
    }
    return offset
  }

  #lookUp(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(this.#offsets.format(instant)) ?? []
    return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds)
  }

  /** When the zone's clocks show this: never if they skip it, twice if they repeat it. Earliest first. */
  instantsAt(wall: number): number[] {
    const [before, after] = [this.offsetAt(wall - day), this.offsetAt(wall + day)]
    if (before === after) return this.offsetAt(wall - before) === before ? [wall - before] : []
    return [before, after].filter((offset) => this.offsetAt(wall - offset) === offset).map((offset) => wall - offset)
  }

  /** The first instant of a day, even one whose midnight is skipped. */
  startOfDay(midnight: number): number {
    return this.instantsAt(midnight)[0] ?? midnight - this.offsetAt(midnight - day)
  }
}

const zones = new Map<string, Zone>()

/** Throws a `RangeError` if there is no such zone. */
export function zoneNamed(name: string): Zone {
  const zone = zones.get(name) ?? new Zone(name)
  zones.set(name, zone)
  return zone
}
