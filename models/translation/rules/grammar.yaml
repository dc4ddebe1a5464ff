# Model-written. Regular expressions, matched without regard to case. Line breaks in them are ignored.

# A translation needs about as many negations as its source. `idiom` is no negation at all. `possible` may
# be translated with one or without (満席 is "full" or "no seats"). `certain` is looked for in what remains.
negation:
  ja:
    idiom: |
      す[みい]ません|申し訳(?:ありません|ございません|ない|ありませ)|かも(?:しれ|知れ)(?:ない|ません)|
      (?:なければ|なくては|なくちゃ|なきゃ|ないと|ねば)(?:なら(?:な[いかく]|ぬ)|なりません|いけな[いかく]|いけません|だめ|ダメ)|
      なきゃ|なくちゃ|に(?:は)?(?:違|ちが)い(?:ない|ありません)|(?:危|あぶ|汚|きた)な[いく]|もったいない|
      必ず|かならず|まず|わずか|ずつ|ずっと|ずいぶん|あんない|なく(?:し[たてま]|す|さ)|[亡無]く[しすさ]|はず|[静恥]ず|ずれ
    possible: |
      (?:ません|ない(?:です|でしょう|の|んです)?)か|(?:ません|ない)\?|しか.{0,10}?(?:ない|なかっ|なく|ません)|
      (?:構|かま)(?:いません|わない)|(?:問題|間違い|仕方|しかた|しょうが|違い|変わり)[はがも]?(?:ない|なく|ありません|ございません)|
      とんでも(?:ない|ありません|ございません)|少な[いかくめ]|すくな[いく]|つまらな|くだらな|[間ま]もなく|なくな[っるり]|
      足り(?:ない|ません|なく)|(?:止まら|治ら|離れ|動か|見つから|見当たら|通じ|忘れ)な[いく]|(?:動き|見つかり|見当たり|止まり)ません|
      (?:いけ|なり)ません|いけない|ならない|なければ|ないと(?![思お言い])|ない(?:うち|よう)|ずに|なし|無し|以外|抜[きい]|
      かね(?:ます|る)|遠慮|控え|禁[止煙物]|だめ|ダメ|駄目|結構|けっこう|苦手|嫌[いで]|無[理料効事断糖人]|不[可要明在足便良安満]|未|非|
      いいえ|いえ、|違[いうっ]|ちが[いう]|切れ|切らし|満[席室車]|休[みん業館]|運休|中止|故障|やめ|断り|難し|にく[いく]|づら|
      だけ|のみ|まだ|初めて|大丈夫|どういたしまして|あいにく|残念|終了|ノン|別[で料途]|そのまま|反対|欠|[象圏間]外|満たな
    certain: |
      ません|な(?:い|かっ|く(?:て|ても|、)?|けれ|さそう)|無[いく]|[らかわれせきえさまたば](?:ず|ぬ)
  en:
    idiom: |
      \bno\. ?(?=<|\d)|\bnot only\b|\bor not\b|, \w+n't (?:it|you|he|she|they|we|there|i)\b\??$
    possible: |
      ^no\b(?=,|\.|!|$| (?:i|it|we|that|thank))|(?:^|, |\bwhy )\w+n't (?=it|you|there|we|i\b|that|this)|\bwhy not\b|
      \bno (?:problem|worries|matter|later|sooner|doubt)\b|\b(?:don't|not) (?:mind|worry|hesitate|forget)\b|\bnot at all\b|
      \bcan't (?:wait|help)\b|\bwithout\b|\bunless\b|\bnon-?\w+|\bun(?!der|iv|it|if|cle|ion|iq)\w{3,}|\w+less\b|\bfree\b|
      \b(?:only|few|little|hardly|barely|rarely|seldom|except|instead|refrain|avoid|stop|prohibited|forbidden|impossible)\b|
      \b(?:missing|miss|lost|wrong|closed|full|broken|stuck|short|fail\w*|lack\w*|refuse\w*|dislike|out|off|still|yet)\b|
      \b(?:in(?:valid|correct|sufficient|convenien\w+|complete|accessible)|fully|first time|too|keep|fine|okay|extra|separate\w*)\b
    certain: |
      n't\b|\b(?:not|no|never|cannot|nothing|nobody|none|nowhere|neither)\b

# A request is a question in one language and not in the other, so it is `either`.
question:
  ja:
    either: |
      (?:ください|下さい|くださいませ|お願い(?:いた)?します|[がねて]|けど|かな|かしら|でしょう|ましょう|っけ|の|ません)[。!?]*$|
      (?:いただけ|頂け|もらえ|くれ|ください)(?:ます|ません)(?:でしょう)?か|(?:そう|なん)ですか|ませんか|ましょうか|[^すたんうかい。!?]$
    asks: |
      か[。!?]*$|\?$
  en:
    either: |
      ^(?:(?:excuse me|sorry|then|so|and|yes|okay|please),? )*(?:(?:could|can|would|will) you|(?:can|could|may) (?:i|we) (?:have|get|see|ask))\b|
      \b(?:wonder|wondering|tell me|like to know)\b|, (?:\w+n't \w+|right|correct|okay|please|\w+ (?:it|you))\??$|^(?:what an?|how \w+!)|^let's
    asks: |
      \?$|^(?:(?:excuse me|sorry|then|so|and|but),? )*(?:what|where|who|why|how|which|whose|when (?:is|are|do|does|did|can|will|should)|
      (?:is|are|was|were|does|did|can|could|will|would|shall|should|may|has)(?:n't)? |(?:do|have|am)(?:n't)? (?:i|you|we|they)\b)[^.!]*$

# Which way a journey or a span of time runs. TERM is a number or a name.
roles:
  from:
    ja: TERM(?:時|分)?(?:から|より|発|を出)
    en: \bfrom (?:the )?TERM
  to:
    ja: TERM(?:時|分)?(?:まで|へ|行き|に行|に着)
    en: \b(?:to|until|till|bound for) (?:the )?TERM
