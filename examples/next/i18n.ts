import { notFound } from 'next/navigation'
import { createI18n, setRequestI18n } from 'phrasetree'

export const locales = ['en', 'de', 'ar']

export interface LocaleProps {
  params: Promise<{ locale: string }>
}

/** Next renders layouts and pages apart, so each of them calls this first. */
export async function setUpI18n({ params }: LocaleProps) {
  const { locale } = await params
  if (!locales.includes(locale)) notFound()
  const messages: object = (await import(`./locales/${locale}.json`)).default
  // With a fixed time zone, the server and the browser print the same dates.
  const options = { locale, messages, timeZone: 'Europe/Berlin' }
  setRequestI18n(createI18n(options))
  return options
}
