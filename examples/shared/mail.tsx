/** @jsxRuntime automatic */
import { I18n } from 'phrasetree'

export const SITE = 'https://mail.example.com'

export type Mail = { id: number; sender: string; received: Date } & (
  | { kind: 'shared'; file: string }
  | { kind: 'invited'; when: Date }
  | { kind: 'paid'; amount: number }
)

export const owner = 'Ann'

// The senders are awkward on purpose: markup characters, a final full stop, and another script.
export const inbox: Mail[] = [
  { id: 3, kind: 'shared', sender: 'R&D <lab>', file: 'Q3 report.pdf', received: new Date('2026-03-04T09:30Z') },
  {
    id: 2,
    kind: 'invited',
    sender: 'سارة',
    when: new Date('2026-03-12T14:00Z'),
    received: new Date('2026-03-03T16:05Z'),
  },
  { id: 1, kind: 'paid', sender: 'Example Inc.', amount: 1250.5, received: new Date('2026-03-02T08:00Z') },
]

/** One component for every output: a feed item, a spoken reply and a line of a letter. */
export function Summary({ mail }: { mail: Mail }) {
  const { sender } = mail
  if (mail.kind === 'invited') return <I18n k="mail.invited" args={{ sender, when: mail.when }} />
  if (mail.kind === 'paid') return <I18n k="mail.paid" args={{ sender, amount: mail.amount }} />
  // biome-ignore lint/a11y/useAnchorContent: the message gives the link its text
  const link = <a href={`${SITE}/files/${mail.id}`} />
  return <I18n k="mail.shared" args={{ sender, file: mail.file }} tags={{ link }} />
}
