# Things that break. After each, the device must be listening again, and prove it. Model-written.
- name: A card that only does 48 kHz stereo
  steps:
    - cause: 48 kHz stereo
    - say: {ja: 右に曲がってください。}
    - hear: {en: turn right}

- name: The microphone unplugged, and back under another index
  steps:
    - cause: unplugged microphone
    - lights: [fault]
    - wait: 1
    - mend: unplugged microphone
    - recovers: listening
    - lights: [listening]
    - say: {ja: 右に曲がってください。}
    - hear: {en: turn right}

- name: A stream that stalls with no error
  steps:
    - cause: stalled stream
    - lights: [fault]
    - mend: stalled stream
    - recovers: listening
    - say: {ja: 右に曲がってください。}
    - hear: {en: turn right}

- name: Input overflow
  steps:
    - cause: overflow
    - wait: 1.5
    - mend: overflow
    - recovers: listening
    - say: {ja: 右に曲がってください。}
    - hear: {en: turn right}

- name: A voice engine that hangs
  steps:
    - cause: hung voice
    - say: {ja: 右に曲がってください。}
    - recovers: speaking
    - hear: {en: turn right}

- name: A voice engine that dies
  steps:
    - cause: dead voice
    - say: {en: "Where is the station?"}
    - recovers: speaking
    - hear: {ja: 駅はどこですか}
