# The device must never say "done" of something that is not on its disk. Model-written.
- name: A full disk
  steps:
    - cause: full disk
    - type: Kiosk, a latte please
    - press: yes
    - event: {type: task_ended, reason: not saved}
    - recovers: speaking
    - hear: {en: I couldn't save that}
    - say: {en: "Where is the station?"}
    - hear: {ja: 駅はどこですか}
    - mend: full disk
    - type: Kiosk, a latte please
    - press: yes
    - event: {type: task_result}
    - press: clear
    - stored: all that was acknowledged

- name: A read-only disk
  steps:
    - cause: read-only disk
    - type: Make my blog
    - event: {type: failed}
    - press: clear
    - type: Kiosk, a latte please
    - press: yes
    - event: {type: task_ended, reason: not saved}
    - press: clear
    - recovers: listening
    - say: {en: "Where is the station?"}
    - hear: {ja: 駅はどこですか}

- name: The broker gone
  steps:
    - cause: no broker
    - lights: [listening, fault]
    - type: Kiosk, a latte please
    - press: yes
    - event: {type: task_result}
    - press: clear
    - recovers: listening
    - say: {en: "Where is the station?"}
    - hear: {ja: 駅はどこですか}
    - mend: no broker
    - delivered: all that was acknowledged

- name: Killed at random moments
  steps:
    # A tap on the talk button stops the speech, so that most of the time goes on saving.
    - kill_during:
        - type: Kiosk, a latte please
        - press: yes
        - event: {type: task_result}
        - press: clear
        - type: Make my blog
        - press: talk
        - type: Today I walked to the temple and ate good noodles. That's all.
        - press: talk
        - event: {type: blog_progress, stage: consent}
        - press: clear
        - event: {type: cleared}
    - say: {en: "Where is the station?"}
    - hear: {ja: 駅はどこですか}
