import { elementOf, type Node, Root, treesAround } from './nodes.js'

/** The line that opens an XML document. */
export class XMLDeclaration {
  constructor(
    public version = '1.0',
    public encoding = 'UTF-8',
  ) {}

  toString(): string {
    const { version, encoding } = this
    if (!/^1\.\d+$/.test(version)) throw new RangeError(`"${version}" is not a version of XML.`)
    if (!/^[a-z][\w.-]*$/i.test(encoding)) throw new RangeError(`"${encoding}" is not the name of an encoding.`)
    return `<?xml version="${version}" encoding="${encoding}"?>`
  }
}

/** By a document's body: how to tell those who await the document that a tree in it has failed. */
export const rejecters = new WeakMap<object, (error: unknown) => void>()

/** An SSML document, for a tree that says itself when it is ready. */
export class Document {
  xmlDeclaration = new XMLDeclaration()
  /** Resolves after `setReady`, and rejects if the tree throws first. */
  readonly isReady: Promise<void>
  #body: Node | undefined
  #resolve!: () => void
  #reject!: (error: unknown) => void

  constructor(
    public language = 'en-US',
    addDefaultRoot = true,
    public includeProlog = false,
  ) {
    this.isReady = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
    // Nobody has to await it: `toString` throws the same error.
    this.isReady.catch(() => {})
    if (addDefaultRoot) this.body = new Root(language)
  }

  get body(): Node {
    return this.#body as Node
  }

  set body(body: Node) {
    if (this.#body) rejecters.delete(elementOf(this.#body))
    rejecters.set(elementOf(body), this.#reject)
    this.#body = body
  }

  /** Resolves `isReady`, once the state set in the same tick is in the document. */
  readonly setReady = (): void =>
    queueMicrotask(() => {
      try {
        for (const tree of this.#body ? treesAround(elementOf(this.#body)) : []) tree.flush()
        this.#resolve()
      } catch (error) {
        this.#reject(error)
      }
    })

  toString(): string {
    if (!this.#body) throw new Error('This Document has no body. Set `body` to a Root.')
    return `${this.includeProlog ? this.xmlDeclaration : ''}${this.#body}`
  }
}
