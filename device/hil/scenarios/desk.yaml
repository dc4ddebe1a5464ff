# The device at work, and the sounds that must not put it off. Model-written.
- name: Buttons, lights and the body
  steps:
    - lights: [listening]
    - hold: talk_ja
    - say: {ja: ありがとうございました。}
    - wait: 0.4
    - release: talk_ja
    - lights: [speaking]
    - event: {type: gaze, target: visitor}
    - event: {type: gesture, name: bow}
    - hear: {en: Thank you}
    - press: repeat
    - hear: {en: Thank you}

- name: A cough while it is thinking
  steps:
    - say: {en: "Where is the station?"}
    - wait: 0.55
    - noise: cough
    - hear: {ja: 駅はどこですか}
    - quiet: 1

- name: Its own voice in the microphone, and a visitor interrupting it
  steps:
    - cause: echo
    - say: {ja: パスポートを見せていただけますか。}
    - hear: {en: your passport}
    - quiet: 1
    - type: パスポートを見せていただけますか。朝食は7時からです。右に曲がってください。ありがとうございました。
    - lights: [speaking]
    - wait: 1.5
    - say: {en: "Excuse me, where is the station?"}
    - event: {type: interrupted}
    - hear: {ja: 駅はどこですか}
    - never_hear: {en: Thank you}

- name: Its own voice a second late
  steps:
    - cause: late echo
    - say: {ja: パスポートを見せていただけますか。}
    - hear: {en: your passport}
    - quiet: 2
