export const catalogOf = (size) =>
  Object.fromEntries(Array.from({ length: size }, (_, index) => [`key${index}`, `Message ${index} for <b>{name}</b>`]))

/** The work of making an instance with `create` and formatting each of `messages` once. It gives the instance. */
export const readEveryKey = (create, messages) => () => {
  const i18n = create({ messages })
  for (const key in messages) i18n(key, { name: 'Ann' })
  return i18n
}
