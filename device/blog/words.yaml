# Model-written. What the robot says while it makes a blog, and the patterns of what it listens for.
# `request` must match a whole utterance, without its punctuation. The word in its `noun` group is `blog`,
# or is `near` it and sounded enough like it.
en:
  request: |-
    (?:(?:hi|hello|hey|okay|ok|excuse me|robot|so|um|uh) )*(?:please )?
    (?:(?:can|could|will|would) (?:you|we|i) (?:please )?|let's |let me |i (?:want|would like|need) (?:you )?to |i'd like (?:you )?to |i wanna )?
    (?:help me (?:to )?)?(?:make|create|write|start|record|do|update|with) (?:me )?(?:my|a|the|our|today's) (?:new )?
    (?P<noun>\w+)(?: (?:post|entry))?(?: for me| now| today| please)*
  blog: blog|blogs|vlog
  near: '[bvfcp]?l[oa]\w{1,3}|bog'
  spelling: blog
  done: |-
    (?:^|(?<=[.!?,]) )(?:(?:ok|okay|and|so|well),? )?(?:that's all|that is all|that's it|that's everything|i'm done|i am done|i'm finished|i've finished|the end|^done|^finished|^stop)(?: for (?:today|now))?(?:,? thanks?(?: you)?)?[.! ]*$
  skip: skip|nothing|pass|next|no comment|i don't know|not really
  agree: "(?:yes )?(?:please )?publish(?: it)?(?: please)?|go ahead|of course"
  refuse: "(?:no )?(?:don't publish(?: it)?|keep it private|not now|not yet)"
  options: ["Yes", "No"]
  invite: I'm recording. Tell me about your day, and say "that's all" when you finish.
  photo: I'll take a photo of you, too.
  video: I'll take a short video of you, too.
  full: That's as much as I can record.
  making: Thank you. Give me a moment.
  consent: Your entry is ready. Shall I publish it on the blog, with your recording?
  published: Thank you. It will be on the blog.
  kept: All right. I've kept it as a draft, and it won't be published.
  discard: Shall I delete this recording?
  discarded: I've deleted it.
  resume: All right. Please go on.
  nothing: I didn't hear a story, so I haven't made an entry.
  later: I couldn't finish your entry. What I saved is kept, so the staff can finish it later.
ja:
  request: |-
    (?:ねえ|ねぇ|あの|あのー|すみません|えっと|えーと|じゃあ|ロボットさん)*(?:(?:私|わたし|僕|今日|きょう|新しい)の?)?
    (?P<noun>[ァ-ヺーA-Za-z]{2,5}|ぶろぐ)(?:の?記事)?[をお]?(?:一緒に)?
    (?:(?:作|つく|造|創)って|(?:書|か|描)いて|作成して|更新して|(?:作り|つくり|書き|かき)(?:たい|ましょう)|作ろう|書こう|(?:作る|書く)のを?手伝って|お願い)
    (?:ください|下さい|くれる|くれますか|くれませんか|もらえますか|もらえる|ほしい|欲しい|ちょうだい|します)?(?:です|んです|んですが|んですけど|よ|な|ね)?
  blog: ブログ|ぶろぐ|プログ|ブロク|ブラグ|ブローグ|[ウグフムヴ]ログ|blog
  near: .?[ロラ].{1,2}
  spelling: ブログ
  done: |-
    (?:^|(?<=[。、!?,. すた]))(?:はい、?)?(?:以上|^異常|これで(?:終わり|おわり|おしまい)|^終わり|^おわり|^おしまい)(?:です|になります)?[。!. ]*$
  skip: (?:特に|とくに)?(?:ない|ありません)(?:です)?|パス|次|わかりません|分かりません|秘密です
  agree: "(?:はい)?公開(?:して|してください|します|でお願いします)|いいですよ|いいよ|もちろん"
  refuse: "(?:いいえ)?(?:公開しない(?:で|でください)?|非公開(?:で|でお願いします)?|やめておきます|結構です)"
  options: [はい, いいえ]
  invite: 録音します。今日のことを聞かせてください。終わったら「以上です」と言ってください。
  photo: 写真も一枚撮ります。
  video: 短い動画も撮ります。
  full: 録音できるのはここまでです。
  making: ありがとうございます。少しお待ちください。
  consent: 記事ができました。録音といっしょに、ブログで公開してもよろしいですか？
  published: ありがとうございます。ブログに載せます。
  kept: わかりました。公開せず、下書きとして残します。
  discard: この録音を消しますか？
  discarded: 録音を消しました。
  resume: わかりました。続きをどうぞ。
  nothing: お話が聞こえなかったので、記事は作りませんでした。
  later: 記事を仕上げられませんでした。保存できた分は残っていますので、あとで係の者が仕上げます。
