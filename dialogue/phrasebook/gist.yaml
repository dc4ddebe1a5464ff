# What does and does not change a sentence's meaning. Model-written.
#
# A sentence is written as words with one space round each: English in lower case with no contractions,
# Japanese as UniDic lemmas (可能, う and 命令 mark potential, volitional and imperative forms). Then, in order:
#   fillers     are removed from the text, before it is split into words
#   shades      are patterns for what grammar adds; a sentence may have one only if a wording of the phrase does
#   same        each pattern on the right, a regular expression over whole words, becomes the word on the left
#   question    matches a sentence that asks; `request` matches one that only seems to
#   light       words are dropped; all the rest must agree
#   loose       words may be added or left out, but not swapped for one another
#   movable     words may stand anywhere, with any word that they bind; the rest must keep their order
#   markers     bind the word next to them, so that "from A to B" is not "from B to A"
#   clashes     are pairs of small words that cannot stand for one another beside the same word
#   persons     cannot be borrowed from a phrase's other wordings: "I call the police" is no request
version: 1

en:
  fillers: >-
    \b(?:u+[mh]+|e+r+m*|a+h+|hm+)\b[,.]*|^\W*(?:(?:oh|well|so|and|actually|excuse me|pardon me|hi|hello|hey)\b[,.!]* +|(?:sorry|okay|ok|all right|alright), +(?!(?:thank|thanks)\b))+(?=\w)
  shades:
    someone else acts: '(?<=^ )they (?!are (?!going))\w+'
    showing mine: '(?<=^ )(?:here|there|this|that) (?:is|are) (?:my|our)'
    showing yours: '(?<=^ )(?:here|there|this|that) (?:is|are) your'
    my side: 'my (?:left|right)'
    slightly: '(?:bit|little|slightly)(?! more | \w+er )'
    hardly: '(?<! a )(?:little|few)'
    just now: '(?:i|we) (?:have )?just (?:\w+(?<!need)ed|took|taken|had|ate|eaten|drank|paid)'
  same:
  - [nope, '(?<=^ )no(?= [,.!] | $)']
  - ["yes", "yeah|yep|yup"]
  - [i, we]
  - [my, our]
  - [me, us]
  - [can, "could(?= (?:i|you) )"]
  - [can i, "may i|is it (?:possible|okay|all right|alright) (?:for me to|to|if i)|would it be (?:possible|okay) (?:to|if i)|am i (?:allowed|able) to|are i (?:allowed|able) to"]
  - [do you want, "would you like|would you care for"]
  - [i want, "i would (?:like|love)"]
  - [i have, i have got]
  - [can you, "would you(?! (?:prefer|rather|recommend|eat|drink|walk))|would you be able to"]
  - [can you tell me, "do you (?:happen to )?know(?= (?:where|when|what|how|which|if|whether) )|i (?:was wondering|wonder)"]
  - [ask, "can you (?:please )?tell me(?= (?:where|when|what|how|which|if|whether) )(?: if| whether)?"]
  - [how do i get to, "how (?:can|should|would) i get to|ask how (?:to|i(?: can)?) get to"]
  - [wish, "can i (?:please )?(?:have|get)(?! (?:to|there|off|on|in|into|out|back|from|by) )|i want(?: to (?:have|get|order)(?! (?:to|there|off|on|in|into|out|back) ))?(?! to )|i will have(?! to )|can you (?:please )?(?:give|bring|get) me(?! to )"]
  - [to, "(?:for|into)(?= (?:japanese )?(?:yen|dollars|euros) )"]
  - [this-spot, "(?:(?<=hurt )|(?<=hurts )|(?<=sore ))here"]
  - [yonder, over there]
  - [is available, "(?:is|are) there|do you have(?! to )|have you got"]
  - [how much, "how much (?:does|do|will|would)(?= .*cost)"]
  - [nearby, "near here|near by|around here|close by|in this area"]
  - [nearest, closest]
  - [restroom, "toilets?|restrooms|washrooms?|lavatory|loo"]
  - [luggage, "baggage|bags|suitcases"]
  - [reservation, booking]
  - [reserve, book(?= (?:a|an|the|it|one) )]
  - [elevator, lift]
  - [taxi, cab]
  - [photo, "pictures?|photographs?"]
  - [wifi, "wi - fi|wi fi"]
  - [checkout, "check - out"]
  - [checkin, "check - in"]
  - [check out, checkout]
  - [check in, checkin]
  - [start, begins?]
  - [buy, purchase]
  - [leave, departs?]
  - [shop, stores?(?! (?:my|it|the|this) )]
  - [child, "children|kids?"]
  - [someone, "somebody|anyone|anybody"]
  - [something, anything]
  - [somewhere, anywhere]
  - [this, these]
  - [that, those]
  - [until, till]
  - [past, "was|were|did"]
  - [have, has]
  - [not, "no|never"]
  - [can-you, can you]
  question: '^ (?:ask|what|where|when|which|who|whose|why|how|am|is|are|past|does|do(?= (?:not )?(?:i|you|they|this|that|the) )|can|will|would|shall|should|may|must|have(?= (?:not )?(?:i|you|they) )) '
  request: '^ (?:wish|can-you) '
  light: a an the some any please just so is are am be do does it they them of to for at there ask cost kindly possibly exactly sir madam
  loose: this that here my your now bit going
  negations: not without nothing none nobody nowhere neither nor
  directions: left right north south east west up down upstairs downstairs straight back behind front inside outside before after from until on off open closed more less earlier later
  movable: <day <time <date <weekday today tonight tomorrow again too also only nearby to from for until
  markers: to from into than for before after until with without
  clashes: my/your a/my a/your an/my an/your at/to at/for of/to of/for
  persons: i you

ja:
  fillers: >-
    え[ーぇっえ]+と[ー、]?|えーー*、?|あの[ーぉう]+、?|うーん(?:と)?、?|^(?:あ[っ、]|ああ、|あの、|えと、|では、|それでは、|じゃあ、?|(?:すみません|すいません)が?、|(?:恐れ入ります|失礼です|申し訳ありません|申し訳ございません)が、?|あいにく(?:ですが)?、?|お客様、)+(?=\w)
  shades:
    seeking agreement: '(?<!下さる )(?<!て )(?<!為る ます )(?<!致す ます )ね(?: [。.!])*(?= $)'
    casual question: 'の(?: [。.])?(?= $)'
    honorific statement: '(?:為さる ます|いらっしゃる ます|御 有る です)(?!.* [か?] )'
    humble question: '御 (?!願う)\S+ (?:為る|致す) ます か'
    their family: '(?:息子|娘|子供|子) (?:さん|様)'
    also: '(?<!て )(?<!で )(?<!何 )も'
    choosing: 'に (?:為る|致す|為さる) ます'
    choosing a place: '何処 に (?:為る|致す|為さる)'
    has not: '(?:食べる|飲む) (?:て 居る|て おる|てる|でる|て) (?:ます )?(?:ず|ない|無い)'
  same:
  - [為る, "致す|為さる"]
  - [為る 可能, 出来る]
  - [可能, "られる|事 (?:が|は) 為る 可能"]
  - [です, "で 御座る ます|だ 御座る ます|[でだ] いらっしゃる ます|[にとだ] 成る ます(?! た )|[にとだ] 成る て (?:居る|おる) ます"]
  - [有る, 御座る]
  - [て 居る, "てる|て おる|て いらっしゃる"]
  - [ない, "ず|無い|無し"]
  - [です, "です う(?= か )"]
  - [下さる, "(?:頂く 可能|貰う 可能|下さる|呉れる|御 願う 為る 可能|願う 可能)(?: ます)?(?: ない)?(?: です)? か|(?:頂く|貰う) て も (?:宜しい|良い) です か|御 願う (?:為る|申し上げる) ます"]
  - [下さる, "て(?=(?: [ねよ])?(?: [。.!])* $)|(?:ます )?命令"]
  - [可能, 頂く 可能]
  - [為る ます, "為る せる て 頂く ます"]
  - [<their-relative, "<relative (?:さん|様)"]
  - [どうする, "(?:如何|どう) 為る"]
  - [良い, 宜しい]
  - [今日, 本日]
  - [明日, あす]
  - [少し, "少々|一寸"]
  - [此処, 此方]
  - [其処, 其方]
  - [彼処, 彼方]
  - [誰, 何方 様]
  - [何処, 何方]
  - [此の薬, "此の (?:御 )?薬(?= を 飲む て 居る | です )"]
  - [使う, "(?:利用|使用)(?: 為る)?"]
  - [トイレ, "手洗い|化粧 室"]
  - [朝食, "朝 御飯|朝御飯"]
  - [夕食, "夕 御飯|晩 御飯"]
  - [部屋, 客室]
  - [約, "くらい|位|程|ほど|凡そ|大体"]
  - [に, へ]
  - [です, "の です (?:が|けれど)(?= [。.] | $)"]
  - [何, 何の]
  question: ' (?:ます|です)(?: ない| た)* か (?!どう)| (?:か|かな|かしら|け)(?: [ねな])?(?: [。.!?])* $| (?:何|何処|何時|幾ら|幾つ|何れ|誰|何故) (?!(?:も|か|で も|だ も) )'
  request: ' 下さる(?: ます)?(?: [。.!?])* $'
  light: 御 ます です だ は が を の に で て ね よ な か 為る 様 さん どうぞ 大変 誠
  loose: 此れ 其れ 此の 其の 此処 私 只今
  negations: ない
  directions: 左 右 左手 右手 左側 右側 北 南 東 西 北口 南口 東口 西口 上 下 前 後 後ろ 手前 奥 中 外 上り 下り 真っ直ぐ から まで 以上 以下
  movable: <day <time <date <weekday 今日 明日 今 もう まだ 少し 直ぐ から まで
  markers: に から まで より を
  clashes: で/を で/は で/が で/に に/が に/を が/を
  persons: 私 貴方
