# Model-written. Items are separated by |.
#   function  never content;  vague  never a keyword;  leaning  opens a sentence that needs the one before
#   synonyms  groups of single words;  places, company  answer "where?" and "with whom?"
en:
  function: the | an | and | or | but | so | if | of | to | in | on | at | by | for | with | from | as | into | over | under | about | after |
    before | up | down | out | off | than | then | that | this | these | those | there | here | it | its | he | she | they | we | you | me | him |
    her | them | us | my | our | your | his | their | mine | is | am | are | was | were | be | been | being | have | has | had | do | does | did |
    will | would | can | could | shall | should | may | might | must | not | no | never | nor | very | too | also | just | really | quite | some |
    any | all | each | every | both | other | another | such | more | most | much | many | what | which | who | whom | whose | when | where | why |
    how | while | because | though | although | again | ever | only | even | still | yet | now | ca | wo | without | through | upon | during |
    until | between | around | myself | ourselves | himself | herself | itself | themselves | oh | yes | well | um | uh | mr | mrs | ms | dr
  vague: time | day | today | yesterday | tomorrow | tonight | night | morning | afternoon | evening | week | weekend | month | year | hour |
    minute | moment | thing | something | anything | nothing | everything | someone | somebody | everyone | everybody | anyone | anybody | nobody |
    one | two | three | four | five | six | seven | eight | nine | ten | hundred | thousand | dozen | half | lot | bit | kind | sort | way | place |
    people | person | man | men | part | end | side | fact | stuff | couple | rest | number | first | last | next | none | few | several | matter |
    case | course | deal | fun | monday | tuesday | wednesday | thursday | friday | saturday | sunday | january | february | march | april |
    june | july | august | september | october | november | december | ok | okay | hello | hi | thanks | blog | top | front | back | feet | mile |
    other | others | home | idea | reason | chance | am | pm | clock | yen | dollar | midst | sprinkling | air | least | plenty | whole | good | great | little
  verbs: ate | saw | went | took | got | made | came | drank | bought | rode | met | found | gave | felt | said | told | ran | swam | sat | stood |
    kept | left | lost | brought | thought | caught | began | knew | heard | slept | woke | wore | drove | flew | fell | spent | paid | seen | eaten
  leaning: he | she | it | they | this | that | these | those | his | her | their | its | but | however | then | so | also | and | still | yet |
    therefore | instead | afterwards | later | besides | such | otherwise | luckily | unfortunately | thus
  trailing: which | where | while | because | so | including | who | especially | as | with
  places: park | beach | museum | temple | shrine | castle | station | airport | hotel | restaurant | cafe | market | zoo | aquarium | school |
    office | home | house | mountain | lake | river | island | town | city | village | garden | hospital | library | shop | store | mall | sea |
    stadium | theatre | theater | cinema | church | bar | pub | gym | pool | forest | onsen | work | train | bus | bridge | street | kitchen
  company: alone | myself | solo | together
  titles: {within: "{first} in {second}", pair: "{first} and {second}", at: "{thing} {lead_in} {place}", none: "A moment"}
  synonyms: eat ate eaten dine devour | see saw seen watch look observe | go went gone | take took taken | catch caught | swim swam swum |
    drink drank drunk sip | buy bought purchase | lose lost misplace | win won | write wrote written | ride rode ridden | feed fed |
    rain rainy drizzle | snow snowy snowfall | bicycle bike | plane airplane aeroplane aircraft | taxi cab | photo photograph picture |
    movie film | cat kitten kitty | dog puppy | wallet purse | hamburger burger cheeseburger | doughnut donut | theatre theater | colour color |
    barbecue bbq barbeque | shrimp prawn | luggage baggage | railway railroad | bookshop bookstore | cafe café | phone cellphone |
    rabbit bunny | horse pony | turtle tortoise | child children kid | mother mom mum | father dad | holiday vacation | trip journey |
    backpack rucksack | exam examination | bus buses | leaf leaves | forest woodland | big large huge | delicious tasty
ja:
  function: 為る | 有る | 居る | 成る | 無い | 出来る | 事 | 物 | 様 | 為 | 所 | 訳 | 筈 | 仕舞う | 呉れる | 貰う | 御座る | 言う | 達 | さん | ちゃん | 君 | 的 | 等 | 良い | 思う
  vague: 今日 | 昨日 | 明日 | 今回 | 前回 | 次回 | 自分 | 感じ | 気 | 人 | 方 | 日 | 時 | 時間 | 中 | 前 | 後 | 上 | 下 | 次 | 他 | 話 | 辺 | 辺り | 場所 | 予定 | 最後 | 最初 | 一緒 | 本当 |
    気分 | 気持ち | 最高 | 最悪 | 残念 | びっくり | 安心 | 心配 | 満足 | 感動 | 笑 | 目 | 手 | 腹 | 頭 | 顔 | 心 | 今度 | 途中 | 以上 | 以下 | 程度 | 必要 | 問題 | 状態 | 理由 | 意味 | 普通 |
    確認 | 到着 | 移動 | 利用 | 出発 | 参照 | 名前 | 近く | 向こう | 皆さん | みんな | ブログ | 具合 | 様子 | 一人 | 二人 | 一つ | 一番 | 結果 | 部分 | 関係 | 最近 | 無事 | 元気 | 間 | 先 | 側 | 休み | 春休み | 夏休み | 冬休み | 週末 | 連休 | 最低気温 | 最高気温 | ホンマ | 大好き | 楽しみ
  leaning: そして | それ | その | そこ | そう | そんな | これ | この | ここ | こう | こんな | でも | しかし | だから | なので | また | さらに | ただ | で、 | で, | すると |
    ところが | ちなみに | というわけで | つまり | 彼 | あと | しかも | だが | けれど | まぁ | まあ | なお | 次 | 一方 | いや | こちら | ...
  places: 公園 | 駅 | 空港 | 神社 | 大社 | 寺 | 城 | 館 | 園 | 店 | 屋 | 山 | 湖 | 川 | 海 | 島 | 温泉 | 市 | 町 | 村 | 県 | 学校 | 会社 | 家 | 病院 | ホテル | レストラン | カフェ | ビーチ | 市場 | 港 | 橋 | 古墳
  company: 一人 | ひとり | 1人 | 二人 | 2人 | 一緒
  titles: {within: "{first}の{second}", pair: "{first}と{second}", at: "{place}の{thing}", none: "ひとこま"}
  synonyms: 食べる 食う 召し上がる 味わう 頂く | 見る 眺める 観察 見物 鑑賞 | 撮る 撮影 | 買う 購入 | 無くす 失う 紛失 | 登る 上る |
    寿司 鮨 | 蕎麦 そば | 桜 サクラ | 犬 イヌ | 猫 ネコ | 祭り 祭 | 土産 みやげ | 写真 フォト | ビール 麦酒 | チョコレート チョコ | スノーボード スノボ | 母 母親 ママ | 父 父親 パパ |
    友達 友人 | 旅行 旅 | 美味しい 旨い
