// Lending this browser's microphone and speaker to the device.

// Noise suppression makes speech harder to recognise, and gain control hides who is near and who is far.
const MICROPHONE = {
  channelCount: 1,
  echoCancellation: true,
  noiseSuppression: false,
  autoGainControl: false,
};
const HEADER_BYTES = 8;

export class Sound {
  #link;
  #context = null;
  #stream = null;
  #playing = null;
  #opening = false;
  #lent = false;
  #chosen = null; // True or false once someone has chosen on this page. Until then the settings decide.
  #view = null;

  constructor(link) {
    this.#link = link;
  }

  /** Called with every view, so that a device that has restarted is offered the sound again. */
  follow(view) {
    this.#view = view;
    this.#lent = view.lent;
    if (!this.#isWanted()) this.#giveUp();
    else if (!view.borrowed) this.#lend();
  }

  /** Whether the page now has a microphone. */
  async choose(wanted) {
    this.#chosen = wanted;
    if (wanted) await this.#lend({ again: true });
    else this.#giveUp();
    return this.#stream !== null;
  }

  /** A browser makes no sound until its page has been touched. */
  wake() {
    this.#context?.resume();
  }

  play(message) {
    if (!this.#context) return;
    const header = new DataView(message);
    const [number, rate] = [header.getUint32(0, true), header.getUint32(4, true)];
    const samples = Float32Array.from(new Int16Array(message, HEADER_BYTES), (sample) => sample / 32768);
    const buffer = this.#context.createBuffer(1, Math.max(samples.length, 1), rate);
    buffer.copyToChannel(samples, 0);
    this.hush();
    const source = new AudioBufferSourceNode(this.#context, { buffer });
    source.onended = () => this.#link.send("played", { number });
    source.connect(this.#context.destination);
    source.start();
    this.#playing = { number, source };
  }

  hush(number = this.#playing?.number) {
    if (!this.#playing || this.#playing.number !== number) return;
    this.#playing.source.onended = null;
    this.#playing.source.stop();
    this.#playing = null;
  }

  #isWanted() {
    const { audio, faults } = this.#view;
    if (audio === "card") return false;
    return this.#chosen ?? (audio === "browser" || faults.includes("microphone"));
  }

  async #lend({ again = false } = {}) {
    if (this.#opening) return;
    this.#opening = true;
    try {
      if (!this.#context || (again && !this.#stream)) await this.#open();
      if (!this.#isWanted()) this.#giveUp();
      else if (this.#context.state === "running") this.#offer();
    } finally {
      this.#opening = false;
    }
  }

  #offer() {
    // A speaker alone is better than no sound, but not worth making a working microphone deaf.
    if (this.#stream || this.#view.faults.includes("microphone")) {
      this.#link.send("lent", { rate: this.#context.sampleRate, microphone: Boolean(this.#stream) });
    }
  }

  async #open() {
    // Outside localhost and HTTPS there are no mediaDevices at all.
    const stream = await navigator.mediaDevices?.getUserMedia({ audio: MICROPHONE }).catch(() => null);
    const context = this.#context ?? new AudioContext();
    if (stream) {
      await context.audioWorklet.addModule(new URL("capture.js", import.meta.url));
      const capture = new AudioWorkletNode(context, "capture", { numberOfOutputs: 0 });
      capture.port.onmessage = ({ data }) => this.#lent && this.#link.sendSound(data);
      context.createMediaStreamSource(stream).connect(capture);
      stream.getTracks()[0].onended = () => this.#giveUp(); // Unplugged. The next view opens what is left.
    }
    context.onstatechange = () => context.state === "running" && this.#lend();
    [this.#context, this.#stream] = [context, stream ?? null];
  }

  #giveUp() {
    if (!this.#context) return;
    this.hush();
    this.#stream?.getTracks().forEach((track) => track.stop());
    this.#context.close();
    this.#context = this.#stream = null;
    this.#link.send("lent", { rate: null });
  }
}
