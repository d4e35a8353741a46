'use client'

import { format, useI18n } from 'phrasetree'
import { useState } from 'react'
import { Unread } from './unread'

export function Counter() {
  const i18n = useI18n()
  const [count, setCount] = useState(1)
  return (
    <section id="client">
      <Unread count={count} />
      <button type="button" title={format('{0} + 1', count)} onClick={() => setCount(count + 1)}>
        {i18n('inbox.more')}
      </button>
    </section>
  )
}
