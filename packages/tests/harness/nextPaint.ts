const DEPTH = 60
const ROUNDS = 4

// ResizeObservers are told in rounds, each for boxes deeper than the last, and then the frame is
// painted. So a chain of very deep boxes gets the last word.
const chain = [document.createElement('div')]
chain[0].style.cssText = 'position:fixed;width:1px'
while (chain.length < DEPTH) chain.push(chain.at(-1).appendChild(document.createElement('div')))
document.documentElement.append(chain[0])

/** Resolves after the next paint, with what `read` gave just before it. */
export const nextPaint = (read = () => undefined) =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const boxes = chain.slice(-ROUNDS)
      const observer = new ResizeObserver(() => {
        observer.disconnect()
        if (boxes.length) return observer.observe(boxes.shift())
        const { port1, port2 } = new MessageChannel()
        const result = read()
        port1.onmessage = () => resolve(result)
        port2.postMessage(null)
      })
      observer.observe(boxes.shift())
    }),
  )
