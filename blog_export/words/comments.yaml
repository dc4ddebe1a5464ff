# Model-written. A comment is one of `about` (or `plain`, when the entry has no keyword) and one of `closing`.
# `unsure` is for a mood that could not be read: it must suit good news and bad alike.
gestures: {delight: dance, anger: stamp, sorrow: cry, pleasure: sway, desire: gaze, fear: shiver, shame: hide, relief: sigh, surprise: jump, normal: nod}
en:
  recall: You have talked about {topic} before. | This reminds me of when you told me about {topic}. | I remember your earlier story about {topic}.
  song: I chose “{name}” because it goes with your story. | I picked “{name}” to go with what you told me.
  delight:
    about: What happy news about {topic}! | I could feel your joy when you talked about {topic}. | Your story about {topic} made my day! | Hearing about {topic} makes me want to dance!
    plain: What happy news!
    closing: I'm so happy for you. | That is one to remember. | Thank you for sharing it with me.
  anger:
    about: I can see why you're upset, after what you told me about {topic}. | What you said about {topic} sounds really frustrating. | Your story about {topic} would have annoyed me too.
    plain: That sounds really frustrating.
    closing: I hope tomorrow treats you better. | I hope it helped to talk about it. | You have every right to say so. | Take a deep breath with me.
  sorrow:
    about: I was sorry to hear what you told me about {topic}. | Thank you for telling me about {topic}. That sounds hard. | I listened to what you said about {topic}, and I'm sorry.
    plain: I'm sorry to hear that.
    closing: Please be gentle with yourself. | I'm here whenever you want to talk. | Take all the time you need. | I'm thinking of you.
  pleasure:
    about: I loved hearing about {topic}! | Your story about {topic} made me smile. | You make {topic} sound wonderful. | Now I'm curious about {topic} too!
    plain: That sounds lovely!
    closing: It sounds like a good time. | I wish I could have come along. | Tell me about the next one, too.
  desire:
    about: I can tell that {topic} has stayed on your mind. | Thank you for telling me about {topic}, and about your wish. | So your thoughts are with {topic}. | I'll remember what you said about {topic}.
    plain: That is something to hope for.
    closing: I hope that happens! | I hope your wish comes true. | I'll keep my fingers crossed for you.
  fear:
    about: What you told me about {topic} sounds frightening. | I can see why you'd be uneasy, after your story about {topic}. | Hearing about {topic} made me nervous too.
    plain: That sounds frightening.
    closing: Please take care of yourself. | I hope you feel safe soon. | I'm here if you want to talk more. | It's all right to feel that way.
  shame:
    about: It took courage to tell me about {topic}. | I can see why your story about {topic} was hard to tell. | Thank you for trusting me with the story about {topic}.
    plain: It took courage to tell me that.
    closing: It happens to everyone. | Don't be too hard on yourself. | It will feel smaller in time. | Robots make mistakes too.
  relief:
    about: I held my breath while you told me about {topic}. | What a relief, that story about {topic}! | I'm glad your story about {topic} ended well. | Phew! I was worried when you mentioned {topic}.
    plain: What a relief!
    closing: Now you can rest easy. | You can breathe again. | You've earned a quiet evening.
  surprise:
    about: I didn't expect that about {topic}! | Your story about {topic} took me by surprise. | I had no idea where the story about {topic} was going! | Goodness, what a story about {topic}.
    plain: I didn't expect that!
    closing: No wonder you were surprised. | You never know what a day will bring. | I'd have jumped too.
  normal:
    about: Thank you for telling me about {topic}. | I've written down your story about {topic}. | So today's entry is about {topic}. | Now I know a little more about {topic}.
    plain: Thank you for telling me.
    closing: I'll keep it here for you. | Come and talk to me any time. | I'm here to listen whenever you like.
  unsure:
    about: Thank you for telling me about {topic}. | I listened carefully to what you said about {topic}. | I've written down what you told me about {topic}. | It sounds as if there was a lot to say about {topic}.
    plain: Thank you for telling me.
    closing: I'll keep it here for you. | I'm here if you want to say more. | Come and talk to me any time.
ja:
  recall: 前にも{topic}のお話をしてくれましたね。 | 以前うかがった{topic}のお話を思い出しました。 | 前の記事にも{topic}が出てきましたね。
  song: お話に合いそうなので「{name}」を選びました。 | お話を聞いて思い浮かんだ「{name}」を添えました。
  delight:
    about: "{topic}のお話、うれしいですね！ | {topic}のお話から、喜びが伝わってきました。 | いいお知らせですね、{topic}のこと！ | {topic}のお話を聞いて、踊りたくなりました！"
    plain: うれしいお知らせですね！
    closing: 私までうれしくなりました。 | 大切な思い出になりますね。 | 聞かせてくれてありがとうございます。
  anger:
    about: "{topic}のお話、腹が立つのも無理はありません。 | {topic}のこと、いやな思いをしましたね。 | {topic}のお話を聞くと、私もむっとします。"
    plain: いやな思いをしましたね。
    closing: 明日は穏やかな日になりますように。 | 話して少しでも気が晴れたらいいのですが。 | いっしょに深呼吸しましょう。 | 今日はゆっくり休んでください。
  sorrow:
    about: "{topic}のこと、つらかったですね。 | {topic}のお話に、胸が痛みました。 | {topic}のお話、お気持ちをお察しします。"
    plain: それはつらかったですね。
    closing: どうか無理をしないでください。 | 話したくなったら、いつでも聞きます。 | ご自分をいたわってくださいね。 | 私はここにいます。
  pleasure:
    about: "{topic}のお話、すてきですね！ | 聞いているだけで、{topic}の楽しさが伝わってきます。 | いいですね、{topic}！ | 私も{topic}のことが気になってきました！"
    plain: すてきなお話ですね！
    closing: いい時間を過ごせましたね。 | 私もごいっしょしたかったです。 | 次のお話も楽しみにしています。
  desire:
    about: お話から{topic}への思いが伝わってきました。 | いま心にあるのは{topic}のことなんですね。 | {topic}のこと、覚えておきますね。 | なるほど、{topic}ですね。
    plain: お気持ちが伝わってきました。
    closing: 実現するといいですね。 | 願いがかないますように。 | 私も応援しています。
  fear:
    about: "{topic}のお話、不安になりますよね。 | {topic}のこと、聞いていて私もどきどきしました。 | {topic}のお話なら、怖くなるのも当然です。"
    plain: それは不安になりますよね。
    closing: どうか気をつけてくださいね。 | 早く安心できますように。 | よければ、またお話を聞かせてください。 | ひとりで抱えこまないでくださいね。
  shame:
    about: "{topic}のお話を、よく聞かせてくれました。 | {topic}のお話、気になってしまいますよね。 | 打ち明けてくれた{topic}のこと、お気持ちはよくわかります。"
    plain: よく話してくれました。
    closing: 誰にでもあることですよ。 | あまり自分を責めないでくださいね。 | 時間がたてば、きっと軽くなります。 | ロボットだって失敗します。
  relief:
    about: はらはらしながら{topic}のお話を聞きました。 | よかったですね、{topic}のこと！ | 最後まで{topic}のお話を聞いて、私もほっとしました。 | ふう、{topic}のお話にはどきどきしました。
    plain: ほっとしましたね！
    closing: これでひと安心ですね。 | 今夜はゆっくり休めますね。 | おつかれさまでした。
  surprise:
    about: "{topic}のお話にはびっくりです！ | {topic}のお話は思いがけませんでした。 | えっ、{topic}のお話、そうだったんですか！ | {topic}のお話、まさかの展開ですね。"
    plain: それはびっくりですね！
    closing: 驚くのも無理はありません。 | 何があるかわからないものですね。 | 私なら飛び上がっていました。
  normal:
    about: 今回は{topic}のお話ですね。 | {topic}のお話を書きとめました。 | おかげで{topic}のことが少しわかりました。 | なるほど、{topic}のお話でしたか。
    plain: お話をありがとうございます。
    closing: 大切に残しておきます。 | またいつでも聞かせてください。 | 話してくれてありがとうございます。
  unsure:
    about: "{topic}のお話を書きとめました。 | 今回は{topic}のお話ですね。 | {topic}のこと、しっかり聞きました。 | {topic}のお話、いろいろあったのですね。"
    plain: お話をしっかり聞きました。
    closing: 大切に残しておきます。 | またいつでも聞かせてください。 | 話してくれてありがとうございます。
