# Model-written. Small closed classes of words, separated by spaces.

# English words that carry grammar and no content.
grammar: >-
  a an the this that these those i me my mine we us our you your yours he him his she her it its they them
  their am is are was were be been being do does did have has had will would shall should can could may might
  must ca wo n't 's 're 've 'll 'd 'm to of in on at for with by from as and or but so if than then there
  not no yes please some any very just also too

# Words that end a plain English noun phrase, beside those above.
not_in_noun_phrase: >-
  one two three above below down about after around before because behind between during inside into near nearby next off out outside over
  through under until up via without here now today tonight tomorrow yesterday again later first quickly
  what when where which who why how while go get take buy use leave leaving going open closed located
  sleep know see meet
determiners: a an the this that these those my your our his her their some any another

# Words beside a person's name.
titles: mr mrs ms miss dr mister professor
honorifics: さん 様 さま くん 君 ちゃん 氏 殿

# What makes a name the name of a place. English on the left.
places:
  Station: 駅
  Airport: 空港
  Park: 公園
  Castle: 城
  Shrine: 神社
  Temple: 寺
  Hotel: ホテル
  Hospital: 病院
  University: 大学
  Line: 線
  Street: 通り
  Onsen: 温泉
  Port: 港
  Prefecture: 県
  City: 市
  Ward: 区
  Museum: 博物館
  Zoo: 動物園
  Tower: タワー
  Market: 市場
