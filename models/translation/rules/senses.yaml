# Model-written. Words whose sense depends on the scene.
#   word     a regular expression, whose one group is the word and whose rest is its context
#   scenes   where it has this sense
#   shown    a regular expression: a translation that matches it has the sense already
#   noun     the translation to insist on otherwise; or
#   reword   an unambiguous wording in the same language, to translate in its place
en:
- word: (?:the|our|my) (check)(?![ -](?:in|out))
  scenes: restaurant
  shown: 会計|勘定|伝票
  noun: お会計
- word: (?:the|a|my|this) (check)(?![ -](?:in|out))
  scenes: money
  shown: 小切手
  noun: 小切手
- word: (?:the|a) (check)(?![ -](?:in|out|up))
  scenes: clinic airport
  shown: 検査|診察|確認|チェック
  noun: 検査
- word: (check) (?:this|these|my|our|the|a|two) (?:bags?|suitcases?|luggage|baggage)
  scenes: airport
  shown: 預
  reword: check in
- word: (?:the|our|my|your) (change)(?! (?:in|of|to|fee))
  scenes: shopping restaurant taxi money bus
  shown: 釣|おつり|小銭
  noun: お釣り
- word: (?:^|\b(?:to|we|i|you) )(change)(?:\s(?:at|here|there)\b|\W*$)
  scenes: train bus directions
  shown: 乗り?[換継]
  reword: change trains
- word: \b(?:to|we|i) (change)(?:\s(?:here|there)\b|\W*$)
  scenes: shopping clinic sightseeing
  shown: 着替
  reword: change clothes
- word: (change) (?:this|these|some|dollars|euros|money|\$|\d)
  scenes: money
  shown: 両替|崩|くず
  reword: exchange
- word: (?:the|our|my) (bill)
  scenes: restaurant
  shown: 会計|勘定|伝票
  noun: お会計
- word: (?:the|our|my) (bill)
  scenes: hotel clinic
  shown: 請求|会計|明細|精算|支払
  noun: 請求書
- word: (?:the|this|that|these) (bills?|notes?)
  scenes: money
  shown: 札|紙幣
  noun: お札
- word: (?:the|this|that|which) (line)
  scenes: train
  shown: 線|列|並
  noun: 路線
- word: (?:the|this|that|which) (line)
  scenes: airport restaurant shopping sightseeing taxi
  shown: 列|並|線
  noun: 列
- word: the (line)
  scenes: phone
  shown: 回線|電話|話し?中|お待ち
  noun: 回線
- word: (?:this|last|next|which|first|front) (car)
  scenes: train
  shown: 車両|号車
  noun: 車両
- word: (?:the|room) (safe)(?! (?:side|way))
  scenes: hotel
  shown: 金庫|セーフティ
  noun: 金庫
- word: \b(?:the|this|that|a) (charge)
  scenes: hotel money restaurant taxi
  shown: 料|請求|代|お金
  noun: 料金
- word: (charge) (?:my|this|the) (?:card|suica|pasmo)
  scenes: train bus
  shown: チャージ
  reword: top up
- word: (?:the|this|these) (tablets?)
  scenes: clinic allergies
  shown: 錠|薬
  noun: 錠剤
- word: (?:the|my) (tablet)
  scenes: lost-property shopping
  shown: タブレット
  noun: タブレット
- word: (?:my|his|her|your) (temperature)
  scenes: clinic emergency
  shown: 熱|体温
  noun: 体温
- word: (?:my|your) (stool)
  scenes: clinic
  shown: 便
  noun: 便
- word: my (period)
  scenes: clinic
  shown: 生理
  noun: 生理
- word: my (glasses)
  scenes: lost-property clinic police
  shown: 眼鏡|メガネ|めがね
  noun: 眼鏡
- word: (?:more|wine|two) (glasses)
  scenes: restaurant
  shown: グラス|コップ|杯
  noun: グラス
- word: the (gates?)
  scenes: train
  shown: 改札
  noun: 改札
- word: (?:the|our|my) (gates?)
  scenes: airport
  shown: 搭乗口|ゲート
  noun: 搭乗口
- word: the (trunk|boot)
  scenes: taxi
  shown: トランク
  noun: トランク
- word: the (rate)
  scenes: money
  shown: レート|為替
  noun: レート
- word: the (rate)
  scenes: hotel
  shown: 料金|いくら
  noun: 料金
ja:
- word: (ホーム)(?!ページ|ステイ)
  scenes: train
  shown: platform|track
  noun: platform
- word: '[のる](便)'
  scenes: airport
  shown: flight|plane
  noun: flight
- word: '[のる](便)'
  scenes: bus
  shown: bus|service|departure|one
  noun: bus
- word: (?<![不小郵])(便)[がはにをの]
  scenes: clinic
  shown: stool|bowel
  noun: stool
- word: (熱)[がはを]
  scenes: clinic emergency
  shown: fever|temperature
  noun: fever
- word: (お?会計)
  scenes: restaurant hotel clinic shopping
  shown: bill|check|pay|paid|total|cashier|register
  noun: bill
- word: (フロント)
  scenes: hotel
  shown: desk|reception
  noun: front desk
- word: (定期)[がはをので]
  scenes: train bus lost-property
  shown: pass
  noun: commuter pass
- word: (チャージ)[がは]
  scenes: restaurant
  shown: cover|table charge
  noun: cover charge
- word: (生)(?:を|ひとつ|一つ)
  scenes: restaurant
  shown: draft|beer
  noun: draft beer
- word: (お?はし)[がはを]
  scenes: restaurant shopping
  shown: chopstick
  noun: chopsticks
- word: (はし)を渡
  scenes: directions taxi
  shown: bridge
  noun: bridge
- word: (お?そば)(?:[がはを]|アレ)
  scenes: restaurant allergies
  shown: soba|buckwheat
  noun: soba
- word: (角)[をでにの]
  scenes: directions taxi
  shown: corner|turn|left|right
  noun: corner
- word: (信号)
  scenes: directions taxi
  shown: light|signal
  noun: traffic light
- word: (先生)
  scenes: clinic emergency
  shown: doctor|dr\.
  noun: doctor
- word: (首)[がはを]
  scenes: clinic emergency
  shown: neck
  noun: neck
