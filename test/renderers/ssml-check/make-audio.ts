const MPEG2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160]
const MPEG2_RATES = [22_050, 24_000, 16_000]

/** Silent mono MPEG-2 layer III, at a constant bit rate. */
export function mp3({ seconds = 1, kilobits = 48, sampleRate = 24_000 } = {}) {
  const frame = Buffer.alloc(Math.floor((72_000 * kilobits) / sampleRate))
  frame.set([0xff, 0xf3, (MPEG2_KILOBITS.indexOf(kilobits) << 4) | (MPEG2_RATES.indexOf(sampleRate) << 2), 0xc0])
  return Buffer.concat(Array(Math.floor((seconds * sampleRate) / 576)).fill(frame))
}

function oggPage(packets, flags, granule, sequence) {
  const header = Buffer.alloc(27)
  header.write('OggS')
  header[5] = flags
  header.writeBigUInt64LE(BigInt(granule), 6)
  header.writeUInt32LE(1, 14)
  header.writeUInt32LE(sequence, 18)
  const lacing = packets.flatMap(({ length }) => [...Array(Math.floor(length / 255)).fill(255), length % 255])
  header[26] = lacing.length
  const page = Buffer.concat([header, Buffer.from(lacing), ...packets])
  let crc = 0
  for (const byte of page) {
    crc ^= byte << 24
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0)
  }
  page.writeInt32LE(crc, 22)
  return page
}

/** Mono Opus in Ogg: a page a second, of fifty 20 ms packets. */
export function opus({ seconds = 3, kilobits = 48, sampleRate = 24_000 } = {}) {
  const head = Buffer.alloc(19)
  head.write('OpusHead\x01\x01')
  head.writeUInt32LE(sampleRate, 12)
  const tags = Buffer.alloc(16)
  tags.write('OpusTags')
  const packet = Buffer.alloc((kilobits * 1000) / 8 / 50)
  packet[0] = 0xd8
  const sound = Array.from({ length: seconds }, (_, index) =>
    oggPage(Array(50).fill(packet), index === seconds - 1 ? 4 : 0, (index + 1) * 48_000, index + 2),
  )
  return Buffer.concat([oggPage([head], 2, 0, 0), oggPage([tags], 0, 0, 1), ...sound])
}
