// The WebSocket to the device, which is made again for as long as it takes.

const RETRY_MS = 1000;
const MOST_UNSENT_BYTES = 1 << 20;

export class Link {
  #socket;
  #handlers;

  /** `handlers` has `message`, `sound` and `lost`. */
  constructor(handlers) {
    this.#handlers = handlers;
    this.#connect();
  }

  send(type, fields = {}) {
    if (this.#isOpen()) this.#socket.send(JSON.stringify({ v: 1, type, ...fields }));
  }

  sendSound(block) {
    if (this.#isOpen() && this.#socket.bufferedAmount < MOST_UNSENT_BYTES) this.#socket.send(block);
  }

  #isOpen() {
    return this.#socket.readyState === WebSocket.OPEN;
  }

  #connect() {
    this.#socket = new WebSocket(new URL("screen", location.href.replace(/^http/, "ws")));
    this.#socket.binaryType = "arraybuffer";
    this.#socket.onmessage = ({ data }) =>
      typeof data === "string" ? this.#handlers.message(JSON.parse(data)) : this.#handlers.sound(data);
    this.#socket.onclose = () => {
      this.#handlers.lost();
      setTimeout(() => this.#connect(), RETRY_MS);
    };
  }
}
