# Model-written. Words that small models swap for one another. Each member is "Japanese = English", as
# regular expressions. Swapping two members of a group is always doubted. In a `kept` group so is dropping
# one, and in an `ordered` group so is changing their order. `fault` names the doubt, or else "swap" does.
- fault: direction
  kept: true
  ordered: true
  members:
    left: 左|ひだり = (?:(?:turn\w*|go|bear|keep|then|or|and|the|your|my|his|her|first|second|next|a|far|top|bottom|upper|lower|not) left|^left)(?! (?:it|my|your|the|behind|over|in|for))
    right: 右|みぎ = (?:(?:turn\w*|go|bear|keep|then|or|and|the|your|my|his|her|first|second|next|a|far|top|bottom|upper|lower|not) right|^right(?!\W*$|,))(?! (?:away|now|here|there|after|before|back|next|in|behind|one|way|train|bus|platform|place|size|time|direction|amount|number|line|gate|road|stop|to))
- fault: direction
  kept: true
  members:
    north: 北(?!海道|京|斎) = north\w*
    south: 南 = south\w*
    east: (?<!関)東(?!京) = (?:north|south)?east(?:ern)?
    west: (?<!関)西(?!洋) = (?:north|south)?west
- kept: true
  members:
    Monday: 月曜|げつよう = mondays?
    Tuesday: 火曜|かよう = tuesdays?
    Wednesday: 水曜|すいよう = wednesdays?
    Thursday: 木曜|もくよう = thursdays?
    Friday: 金曜|きんよう = fridays?
    Saturday: 土曜|土日|どよう = saturdays?
    Sunday: 日曜|土日|にちよう = sundays?
- kept: true
  members:
    yesterday: 昨日|きのう|昨[夜晩]|ゆうべ|おととい = yesterday|last night
    tomorrow: 明日|あした|あす|明朝|あさって|明後日 = tomorrow
- kept: true
  members:
    eggs: 卵|玉子|たまご = eggs?|omelets?
    peanuts: ピーナッツ|落花生 = peanuts?
    wheat: 小麦 = wheat|(?<!rice )flour
    shrimp: えび|エビ|海老 = shrimps?|prawns?
    crab: カニ|蟹|(?<![のとど何に静確ほ誰、ら])かに(?=[はがをの]|アレ) = crabs?
    pork: 豚|ポーク|とんかつ|とんこつ = pork|pigs?|tonkatsu
    beef: 牛(?!乳)|ビーフ = beef|wagyu|cows?
    sesame: ごま|ゴマ|胡麻 = sesame
    allergy: アレル = allerg\w+
- members:
    today: 今日|本日|きょう|今[夜晩朝] = today|tonight|this (?:morning|afternoon|evening)
    yesterday: 昨日|きのう|昨[夜晩] = yesterday|last night
    tomorrow: 明日|あした|あす = tomorrow
- members:
    morning: 朝(?!食|ご)|午前 = mornings?
    afternoon: 午後 = afternoons?
    night: 夜|晩(?!ご)|夕方 = nights?|tonight|evenings?
- members:
    breakfast: 朝食|朝ご = breakfast
    lunch: 昼食|昼ご|ランチ = lunch
    dinner: 夕食|夕飯|[晩夕]ご|ディナー = dinner|supper
- fault: direction
  members:
    up: 上[がっりるへの]|登[っりる]|のぼ[っりる] = up|upstairs|upper|above
    down: 下[がっりるへの]|降り|地下(?!鉄) = down|downstairs|lower|below|under|basement
- members:
    before: 前[にはで]|食前|以前|手前 = before|earlier|ago
    after: 後[にはで]|食後|以降|あと[にで]|てから = after|later|afterwards?
- members:
    open: 開[けいきく店館]|営業 = open\w*
    closed: 閉|休[み業館] = clos(?:e|es|ed|ing)|shut
- members:
    get on: 乗[っりるれ車](?!換|り換|越|り越) = get(?:ting)? on|board\w*
    get off: 降り|下車 = get(?:ting)? off
- members:
    entrance: 入り?口 = entrances?
    exit: 出口 = exits?
- members:
    arrive: 到着|着[きくい] = arriv\w+
    depart: 出発|発車 = depart\w*
- members:
    check in: チェックイン = check(?:ing|ed)?[ -]?in
    check out: チェックアウト = check(?:ing|ed)?[ -]?out
- members:
    push: 押[しすさ] = push\w*|press\w*
    pull: 引[いくっ] = pull\w*
- fault: direction
  members:
    inside: 中[にでへは]|屋内|室内|内側 = inside|indoors?
    outside: (?<![以海])外[にでへは側]|屋外 = outside|outdoors?
- members:
    hot: 熱い|暑[いく]|温か|暖か|ホット = hot|warm\w*
    cold: 冷た|寒[いく]|アイス(?!ク) = cold|iced|chilly
- members:
    large: 大き = (?:big|bigg|large|larg)(?:er|est)?
    small: 小さ = small\w*
- members:
    cheap: 安[いく] = cheap\w*|inexpensive
    expensive: 高[いくす] = expensive
- members:
    early: 早[いくめ] = earl(?:y|ier)
    late: 遅[いくめれ] = late|delay\w*
- members:
    near: 近[いく] = near\w*
    far: 遠[いく] = far
- members:
    at least: 以上|少なくとも = at least|or more|more than|or older
    at most: 以下|以内|未満 = at most|or less|less than|or younger|within|up to
- members:
    adult: 大人 = adults?
    child: 子供|子ども|お子|小児 = child|children|kids?
- members:
    men: 男 = man|men|male|boys?
    women: 女(?<!彼女) = woman|women|female|girls?|ladies
- members:
    cash: 現金 = cash
    card: カード = cards?
- members:
    one way: 片道 = one[ -]way
    round trip: 往復 = round[ -]trip|return ticket
- members:
    first: 始発|最初 = first
    last: 最終|終電|最後 = last
- members:
    red: 赤(?!ちゃん) = red
    blue: 青(?!信号) = blue
    green: 緑|青信号 = green
    yellow: 黄色 = yellow
    black: 黒 = black
    white: (?<!面)白 = white
- members:
    where: どこ(?![でかに]も|か)|どちら|どの辺|場所 = where
    when: いつ(?!も|でも)|何時(?!間)|何日 = when|what time
    who: 誰(?![かも])|どなた = who
    why: なぜ|どうして = why
    how much: いくら = how much
- members:
    "yes": ^(?:はい|ええ) = ^(?:yes|yeah|sure)
    "no": ^(?:いいえ|いえ) = ^no(?=,|\.|$)
