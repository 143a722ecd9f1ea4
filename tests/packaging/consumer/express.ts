import { bind, inputOf } from '@reqbind/express'
import express from 'express'
import { askServer, Search } from './search.js'

const app = express().post('/', bind(Search), (req, res) => {
  res.json(inputOf(req, Search) satisfies { page: number })
})
askServer(app.listen(0, '127.0.0.1'))
