# Model-written. Frames and idioms, filed under the word that anchors them, as "source => translation".
# The source is a regular expression for a whole clause, without its punctuation. X and Y are open parts:
# noun phrases, which are translated like any other text. "the X" loses its "the" before a name.
# `phrase` patterns build noun phrases, so they nest inside the others and inside each other.
en:
  sentence:
    get:
    - (?:could|can|would) you (?:please )?tell me how (?:to|i can|we can|i) get to X( please)? => Xへの行き方を教えていただけますか。
    - how (?:do|can) (?:i|we) get to X => Xへはどう行けばいいですか。
    - how (?:do|can) (?:i|we) get from X to Y => XからYへはどう行けばいいですか。
    - how (?:do|can) (?:i|we) get to X from Y => YからXへはどう行けばいいですか。
    - how long does it take to get to X => Xまでどのくらい時間がかかりますか。
    - how long does it take to get from X to Y => XからYまでどのくらい時間がかかりますか。
    - where (?:do|should) (?:i|we) get off for X => Xへはどこで降りればいいですか。
    - get well soon => お大事に。
    way:
    - (?:could|can|would) you (?:please )?(?:tell|show) me the way to X => Xへの道を教えていただけますか。
    - is this the (?:right )?way to X => Xへはこの道で合っていますか。
    - (?:i'm|i am|we're|we are) on (?:my|our) way => 今向かっています。
    where:
    - (?:could|can) you (?:please )?tell me where X (?:is|are) => Xがどこにあるか教えていただけますか。
    - where can (?:i|we) buy X => Xはどこで買えますか。
    - where can (?:i|we) rent X => Xはどこで借りられますか。
    far:
    - how far is it to X => Xまでどのくらいの距離がありますか。
    - how far is it from X to Y => XからYまでどのくらいの距離がありますか。
    - so far so good => 今のところ順調です。
    distance:
    - is X within walking distance => Xは歩いて行ける距離ですか。
    looking:
    - (?:i'm|i am|we're|we are) looking for X => Xを探しています。
    - (?:i'm|i am|we're|we are) just looking => 見ているだけです。
    allergic:
    - (?:i'm|i am) allergic to X => Xのアレルギーがあります。
    - (?:i'm|i am) not allergic to X => Xのアレルギーはありません。
    - (?:i'm|i am) allergic to X and Y => XとYのアレルギーがあります。
    - are you allergic to X => Xのアレルギーはありますか。
    out:
    - (?:we|i)(?:'ve| have)? (?:run|ran) out of X => Xがなくなりました。
    - X is out of order => Xが故障しています。
    wrong:
    - (?:there's|there is) something wrong with X => Xの調子が悪いです。
    happen:
    - do you happen to have X => Xはありますでしょうか。
    difference:
    - what(?:'s| is) the difference between X and Y => XとYの違いは何ですか。
    instead:
    - (?:can|could) (?:i|we) (?:have|get) X instead of Y => Yの代わりにXをいただけますか。
    eye:
    - (?:could|can|would) you (?:please )?keep an eye on X( for me)? => Xを見ていていただけますか。
    hand:
    - (?:could|can|would) you give me a hand => 手伝っていただけますか。
    - (?:could|can|would) you give me a hand with X => Xを手伝っていただけますか。
    weather:
    - (?:i'm|i am|i feel|i'm feeling) (?:a bit |a little )?under the weather => 体調がよくありません。
    mind:
    - never mind => 気にしないでください。
    - (?:i|i've|i have) changed my mind => 気が変わりました。
    - it slipped my mind => うっかり忘れていました。
    course:
    - of course => もちろんです。
    means:
    - by all means => ぜひどうぞ。
    up:
    - (?:it's|it is) up to you => お任せします。
    house:
    - (?:it's|it is|this is) on the house => こちらはサービスです。
    catch:
    - (?:sorry )?i didn't (?:quite )?catch that => すみません、聞き取れませんでした。
    lifesaver:
    - (?:you're|you are) a lifesaver => 本当に助かりました。
    rain:
    - (?:i'll|can i) take a rain check => また今度にさせてください。
  phrase:
    the a some:
    - (?:the|a|an|some|any) X => X
    nearest closest:
    - (?:the )?(?:nearest|closest) X => 一番近いX
    my:
    - my X => 私のX
    this:
    - this X => このX
ja:
  sentence:
    もちろん:
    - (?:はい|ええ)?もちろん(?:です|でございます)(?:よ|とも)? => Of course.
    行:
    - X(?:へ|まで)の行き方を教えて(?:ください|(?:いただけ|もらえ)ま(?:す|せん)か) => Could you tell me how to get to the X?
    - X(?:へ|に|まで)は?どう(?:やって)?行(?:けば|ったら)いいですか => How do I get to the X?
    - XからY(?:へ|に|まで)は?どう(?:やって)?行(?:けば|ったら)いいですか => How do I get from the X to the Y?
    切らし:
    - (?:ただいま|あいにく)?X[はを]切らして(?:います|おります) => We're out of X.
    遠慮:
    - Xはご遠慮(?:ください|願います|いただいております) => No X, please.
    調子:
    - Xの調子が(?:悪い|おかしい)(?:です|んです|のですが|んですが)? => There's something wrong with the X.
    違い:
    - XとYの違いは(?:何|なん)ですか => What's the difference between X and Y?
    呼:
    - 救急車を(?:お呼びします|呼びます)ね? => I'll call an ambulance.
    - 救急車を呼んで(?:ください)? => Please call an ambulance.
    大事:
    - (?:どうぞ)?お大事に(?:なさってください|してください|どうぞ)? => Please take care of yourself.
    疲れ:
    - お疲れ(?:様|さま)でした => Thank you for your hard work.
    かしこまり:
    - (?:はい)?かしこまりました => Certainly.
    恐れ入り:
    - 恐れ入ります => Thank you very much.
    お構い:
    - (?:どうぞ)?お構いなく => Please don't go to any trouble.
    とんでも:
    - とんでも(?:ないです|ありません|ございません) => Not at all.
    お待たせ:
    - (?:大変)?お待たせ(?:いた|致)?しました => Thank you for waiting.
    いってらっしゃ:
    - いってらっしゃい(?:ませ)? => Have a good day.
    ごゆっくり:
    - (?:どうぞ)?ごゆっくり(?:どうぞ)? => Please take your time.
    お言葉:
    - (?:では)?お言葉に甘えて => Thank you, I will.
    手が:
    - (?:今|ただいま)?手が離せません => I'm tied up at the moment.
    口に:
    - お口に合いましたか => Did you like the food?
  phrase:
    最寄り:
    - 最寄りのX => nearest X
    一番近い:
    - 一番近いX => nearest X
    この:
    - このX => this X
