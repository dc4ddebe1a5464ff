# Model-written. A note is its name and octave, with its length in beats after a colon when that is not 1; r is a rest.
# Each chord lasts a bar. `ring` is the seconds that a note takes to die away, and `bright` how strong its overtones are.
delight:
  {tempo: 144, beats: 4, ring: 0.35, bright: 0.6, chords: C F G C C F G C,
   melody: "C5:.5 E5:.5 G5 G5:.5 E5:.5 C6 A5:.5 F5:.5 A5 C6:2 B5:.5 A5:.5 G5 D5 G5 E5 G5 C5:2 E5:.5 G5:.5 C6 E6 C6 A5:.5 C6:.5 F6 C6 A5 G5 B5 D6 B5 C6:4",
   en: [Confetti, "I chose a bright, skipping tune, because you sounded so happy."], ja: [紙ふぶき, うれしさが伝わってきたので、弾むような明るい曲を選びました。]}
anger:
  {tempo: 112, beats: 4, ring: 0.3, bright: 0.7, chords: Dm Dm Gm A Dm Gm A Dm,
   melody: "D4:.5 D4:.5 F4 D4:.5 D4:.5 A4 A4:.5 G4:.5 F4 E4 D4 G4:.5 G4:.5 A#4 G4 D5 C#5:2 A4:2 D5 A4 F4 A4 A#4:2 G4:2 E4 G4 F4 E4 D4:4",
   en: [Letting Off Steam, "I chose a tune with a firm beat, to help you let off steam."], ja: [ひと息, もやもやを吐き出せるように、力強いリズムの曲を選びました。]}
sorrow:
  {tempo: 66, beats: 3, ring: 1.3, bright: 0.2, chords: Am F Dm E Am Am,
   melody: "E5:2 C5 A4:2 C5 D5:1.5 C5:.5 A4 B4:2 G#4 C5:2 B4 A4:3",
   en: [Quiet Window, "I chose a slow, quiet tune to keep you company."], ja: [静かな窓, そっと寄り添えるように、静かでゆっくりした曲を選びました。]}
pleasure:
  {tempo: 126, beats: 3, ring: 0.6, bright: 0.45, chords: F A# C F Dm A# C F,
   melody: "A4 C5 F5 F5:1.5 D5:.5 A#4 G4 C5 E5 F5:2 C5 D5 F5 A5 A#5:1.5 A5:.5 F5 G5 C5 E5 F5:3",
   en: [Afternoon Waltz, "I chose a light waltz, because you seemed to enjoy yourself."], ja: [午後のワルツ, 楽しそうな様子に合わせて、軽やかなワルツを選びました。]}
desire:
  {tempo: 96, beats: 4, ring: 0.9, bright: 0.35, chords: G Em C D C G,
   melody: "G4 B4 D5:2 E5 G5 B4:2 C5 E5 G5:1.5 A5:.5 F#5:2 A5:2 G5 E5 G5 A5 B5:4",
   en: [Over the Horizon, "I chose a tune that keeps climbing, to go with your wish."], ja: [地平線の向こう, 願いが届くように、少しずつ高くのぼっていく曲を選びました。]}
fear:
  {tempo: 76, beats: 4, ring: 1.0, bright: 0.2, chords: Em Am Em C G,
   melody: "B4 G4 B4 G4 C5 A4 C5 A4 B4:2 E5:2 E5 D5 C5:2 B4:4",
   en: [Night Light, "I chose a soft, steady tune to help you feel calmer."], ja: [ともしび, 気持ちが落ち着くように、やわらかく穏やかな曲を選びました。]}
shame:
  {tempo: 100, beats: 4, ring: 0.3, bright: 0.3, chords: F Dm A# C F,
   melody: "C5:.5 r:.5 A4:.5 r:.5 F4 A4 D5:.5 r:.5 A4:.5 r:.5 F4:2 A#4 D5 C5 A#4 G4:.5 A4:.5 A#4 E4:2 F4:4",
   en: [On Tiptoe, "I chose a gentle tune, to make the moment feel a little lighter."], ja: [しのび足, 少しでも心が軽くなるように、やさしい曲を選びました。]}
relief:
  {tempo: 84, beats: 4, ring: 1.1, bright: 0.3, chords: Bm G A G D,
   melody: "B5:2 F#5:2 G5 F#5 E5 D5 E5:2 C#5:2 B4 D5 G4 A4 D5:4",
   en: [Safe Harbour, "I chose a tune that settles down, like a long breath out."], ja: [帰り道, ほっとした気持ちに合わせて、ゆったりと落ち着いていく曲を選びました。]}
surprise:
  {tempo: 132, beats: 4, ring: 0.3, bright: 0.6, chords: C C G# G C,
   melody: "C5:.5 r:.5 E5:.5 r:.5 G5:.5 r:1.5 E5:.5 r:.5 C5:.5 r:1.5 C6 D#6:2 C6:.5 G#5:.5 r D5:.5 G5:.5 B5:.5 D6:.5 r:2 C6:4",
   en: [Jack-in-the-Box, "I chose a tune with a sudden leap in it, like your story."], ja: [びっくり箱, お話に合わせて、急に音が跳ねる曲を選びました。]}
normal:
  {tempo: 88, beats: 4, ring: 0.9, bright: 0.25, chords: C Am F G C,
   melody: "E5 D5 C5:2 C5 B4 A4:2 A4 C5 D5 C5 D5:2 G4:2 C5:4",
   en: [Turning Pages, "I chose a calm tune that leaves room for your words."], ja: [ページをめくって, お話のじゃまをしないように、落ち着いた曲を選びました。]}
