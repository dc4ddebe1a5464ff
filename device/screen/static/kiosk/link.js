// The WebSocket to the device, which is made again for as long as it takes.

const RETRY_MS = 1000;
const PING_MS = 5000;
const MOST_UNANSWERED = 3;
const MOST_UNSENT_BYTES = 1 << 20;

export class Link {
  #socket;
  #handlers;
  #unanswered = 0;

  /** `handlers` has `message`, `sound` and `lost`. */
  constructor(handlers) {
    this.#handlers = handlers;
    this.#connect();
    setInterval(() => this.#ping(), PING_MS);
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

  /** When Wi-Fi or the device's power goes, nothing closes the socket. */
  #ping() {
    if (++this.#unanswered > MOST_UNANSWERED) this.#drop();
    else this.send("ping");
  }

  #connect() {
    this.#socket = new WebSocket(new URL("screen", location.href.replace(/^http/, "ws")));
    this.#socket.binaryType = "arraybuffer";
    this.#socket.onmessage = ({ data }) => {
      this.#unanswered = 0;
      if (typeof data === "string") this.#handlers.message(JSON.parse(data));
      else this.#handlers.sound(data);
    };
    this.#socket.onclose = () => this.#drop();
  }

  #drop() {
    this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
    this.#unanswered = 0;
    this.#handlers.lost();
    setTimeout(() => this.#connect(), RETRY_MS);
  }
}
