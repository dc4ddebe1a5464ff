# Model-written captions for OpenMoji's pictures. The first in each language is also the picture's label.
# A caption of up to three content words must match whole. One that begins with "a" matches only a noun.
# A word with several senses is never a caption by itself.

# Weather and seasons
☔: rain | an umbrella | a downpour | 雨 | 傘 | 大雨 | 梅雨 | 小雨
☀: sunshine | sunny | clear sky | blue sky | 晴れ | 晴れる | 快晴 | 青空 | 晴天
☁: cloudy weather | overcast | 曇り | 曇る
⛄: a snowman | 雪だるま
❄: snow | a blizzard | 雪 | 吹雪 | 積雪 | 大雪
⛈: a thunderstorm | a storm | thunder | lightning | 雷 | 雷雨 | 嵐
🌀: a typhoon | a hurricane | 台風
🌈: a rainbow | 虹
🌫: fog | foggy | 霧
🌅: a sunrise | 日の出 | 朝日を見る | 朝焼け | 初日の出
🌇: a sunset | 夕日 | 夕焼け | 夕陽 | 日没 | 夕景
🌕: full moon | a moon | moonlight | 満月 | 月見 | 名月
🌌: starry sky | Milky Way | see stars | stargazing | 星空 | 天の川 | 星を見る
🌸: cherry blossoms | cherry trees | sakura | hanami | 桜 | 花見 | 桜並木
🍁: autumn leaves | fall foliage | autumn colours | maple leaves | 紅葉 | もみじ | 紅葉狩り
🌻: a sunflower | ひまわり
🌷: a tulip | チューリップ
🌹: a rose garden | red roses | 薔薇 | バラ園
🌼: a flower | a wildflower | 花 | 花畑
💐: a bouquet | 花束
🎋: bamboo grove | bamboo forest | Tanabata | 竹林 | 七夕
🌲: a forest | pine trees | 森林 | 森を歩く | 杉並木
🌳: a park | a garden | 公園 | 庭園
🌴: palm trees | ヤシの木
🌾: rice fields | rice paddy | 田んぼ | 稲刈り | 田植え

# Places
🏞: beautiful scenery | national park | Yosemite | Yellowstone | Grand Canyon | a valley | a gorge | a waterfall | a lake | a river | 自然の景色 | 国立公園 | ヨセミテ | 渓谷 | 滝 | 湖 | 川沿い
⛰: a mountain | Alps | mountaineering | 登山 | 山に登る | 山頂 | 山登り | アルプス
🗻: Mount Fuji | Mt Fuji | climb Fuji | see Fuji | 富士山 | 富士山に登る
🌋: a volcano | Vesuvius | 火山
🏖: a beach | a seaside | ビーチ | 砂浜 | 海水浴 | 浜辺
🌊: a sea | an ocean | 海 | 海岸 | 海辺
🏝: tropical island | 南の島 | 離島
🏜: a desert | sand dunes | 砂漠 | 砂丘
🏕: camping | a tent | a campsite | キャンプ | テント | キャンプ場
♨: hot spring | an onsen | public bath | 温泉 | 露天風呂 | 銭湯 | 足湯
⛩: a shrine | a torii | 神社 | 鳥居 | 大社 | 神宮 | 初詣
🏯: Japanese castle | Osaka Castle | Himeji Castle | Matsumoto Castle | Nijo Castle | Nagoya Castle | Kumamoto Castle | 城 | 天守 | 天守閣
🏰: European castle | medieval castle | 古城 | シンデレラ城
⛪: a church | a cathedral | 教会 | 大聖堂
🕌: a mosque | モスク
🏛: a museum | 博物館 | 資料館
🖼: art museum | art gallery | an exhibition | 美術館 | 展覧会 | 絵画
🗼: Tokyo Tower | 東京タワー
🗽: Statue of Liberty | New York | 自由の女神 | ニューヨーク
🌉: a bridge | 大橋 | 吊り橋 | 橋を渡る
🌃: night view | city lights | 夜景
🏙: a skyscraper | a skyline | 高層ビル
🏨: a hotel | a ryokan | a hostel | ホテル | 旅館
🏥: a hospital | a clinic | 病院 | 入院 | 診察
🏫: a school | 学校 | 小学校 | 中学校
🏪: convenience store | コンビニ
🏟: a stadium | スタジアム | 競技場
🎡: Ferris wheel | amusement park | theme park | 観覧車 | 遊園地 | テーマパーク
🎢: roller coaster | ジェットコースター
🎰: a casino | Las Vegas | slot machine | pachinko | カジノ | ラスベガス | パチンコ
🎲: roulette | dice | board game | gambling | ルーレット | サイコロ | ボードゲーム
⛲: a fountain | 噴水

# Getting about
🚃: a train | a railway | a tram | 電車 | 列車 | 鉄道
🚄: bullet train | shinkansen | 新幹線
🚇: a subway | a metro | 地下鉄
🚉: train station | railway station | 駅に着く | 駅のホーム
🚂: steam train | a locomotive | 蒸気機関車
🚌: a bus | バス
🚕: a taxi | タクシー
🚗: a car | road trip | ドライブ | レンタカー | 車で行く | 車を運転する
🚲: a bicycle | cycling | 自転車 | サイクリング | クロスバイク | チャリ
🏍: a motorcycle | a motorbike | オートバイ | ツーリング
✈: a plane | an airport | a flight | 飛行機 | 空港
🚢: a ship | a cruise | a steamer | 客船 | クルーズ | 船に乗る
⛴: a ferry | フェリー | 遊覧船
⛵: a sailboat | a yacht | ヨット
🛶: a canoe | kayak | カヌー | カヤック
🚡: cable car | a ropeway | ロープウェイ
🚑: an ambulance | 救急車
🧳: a suitcase | luggage | スーツケース
🛂: a passport | パスポート
🎫: a ticket | チケット | 切符
🗺: a map | 地図

# Animals. Those that are also food need a verb or a place.
🐠: fish at an aquarium | an aquarium | see fish | tropical fish | fish swim | 水族館 | 魚を見る | 熱帯魚 | 魚が泳ぐ
🎣: go fishing | catch fish | 釣り | 魚を釣る
🐬: a dolphin | イルカ
🐋: a whale | whale watching | クジラ
🦈: a shark | サメ
🐧: a penguin | ペンギン
🪼: a jellyfish | クラゲ
🐢: a turtle | ウミガメ | 亀
🐕: a dog | 犬 | 愛犬 | 子犬
🐈: a cat | cat cafe | 猫 | 猫カフェ | 子猫
🐇: a rabbit | うさぎ
🦌: a deer | 鹿
🐒: a monkey | 猿
🐻: a bear | 熊
🐼: a panda | パンダ
🐨: a koala | コアラ
🐘: an elephant | 象
🦒: a giraffe | a zoo | 動物園 | キリンを見る
🦁: a lion | ライオン
🐅: a tiger | 虎
🐎: a horse | horseback | 馬 | 乗馬
🐪: a camel | ラクダ
🐄: a cow | 牧場 | 乳牛
🐑: a sheep | 羊
🦊: a fox | 狐
🐿: a squirrel | リス
🐦: a bird | birdwatching | 野鳥 | 小鳥 | バードウォッチング
🦢: a swan | 白鳥
🦆: see ducks | feed ducks | 水鳥 | 鴨を見る
🦉: an owl | フクロウ
🦋: a butterfly | 蝶
🐍: a snake | 蛇
🐸: a frog | 蛙

# Food and drink
🍽: a restaurant | eat fish | grilled fish | fried fish | fish for dinner | fish for lunch | order fish | a seafood | レストラン | 魚を食べる | 焼き魚 | 魚料理 | 海鮮 | 食堂
🍣: sushi | sashimi | sushi restaurant | raw fish | 寿司 | 刺身 | 回転寿司 | 寿司屋
🍜: noodles | ramen | udon | soba | 麺 | ラーメン | うどん | 蕎麦 | 蕎麦屋 | ラーメン屋
🍛: curry | カレー | カレーライス
🍱: a bento | lunch box | 弁当 | 駅弁
🍙: rice ball | onigiri | おにぎり
🍤: tempura | eat shrimp | 天ぷら | エビフライ
🦀: eat crab | 蟹を食べる | カニ料理
🦪: an oyster | 牡蠣
🐙: takoyaki | an octopus | たこ焼き
🍲: hot pot | a stew | sukiyaki | 鍋料理 | すき焼き | しゃぶしゃぶ
🍢: oden | おでん
🥟: a dumpling | gyoza | 餃子
🥩: a steak | wagyu | yakiniku | ステーキ | 焼肉 | 和牛
🍖: a barbecue | バーベキュー
🍗: fried chicken | eat chicken | yakitori | 唐揚げ | 焼き鳥
🍕: pizza | ピザ
🍝: pasta | spaghetti | パスタ | スパゲッティ
🍔: a hamburger | ハンバーガー
🌭: hot dog | ホットドッグ
🥪: a sandwich | サンドイッチ
🍞: bread | a bakery | パン | パン屋 | トースト
🥞: a pancake | パンケーキ
🥗: a salad | サラダ
🧀: cheese | チーズ
🍰: a cake | a cheesecake | ケーキ | チーズケーキ
🎂: a birthday | birthday cake | birthday party | 誕生日
🍦: ice cream | gelato | ソフトクリーム | アイスクリーム | アイスを食べる
🍧: shaved ice | かき氷
🍡: dango | mochi | 団子 | 和菓子
🍫: chocolate | チョコレート
🍩: a doughnut | ドーナツ
🍪: a cookie | クッキー
🍓: a strawberry | いちご | いちご狩り
🍎: eat apple | pick apples | りんご
🍑: a peach | 桃
🍇: a grape | ぶどう
🍉: a watermelon | 西瓜
🍊: a tangerine | eat oranges | みかん
☕: coffee | a cafe | コーヒー | カフェ | 喫茶店
🍵: green tea | matcha | tea ceremony | 抹茶 | 緑茶 | 茶道
🍺: beer | a pub | ビール | 居酒屋
🍷: wine | ワイン
🍶: drink sake | sake brewery | 日本酒 | 地酒
🍳: cook breakfast | cook dinner | cooking class | 料理を作る | 目玉焼き

# Things to do
🥾: hike | trekking | ハイキング | トレッキング
🚶: go for a walk | take a walk | a stroll | 散歩 | 散策 | ウォーキング
🏃: jog | a marathon | ジョギング | マラソン | ランニング
🏊: go swimming | swimming pool | swim in the sea | 水泳 | プール | 海で泳ぐ
🏄: surfing | サーフィン
🤿: snorkel | scuba | ダイビング | シュノーケリング
⛷: ski | スキー | スキー場
🏂: snowboard | スノーボード
⛸: ice skating | スケート
⚽: soccer | サッカー
⚾: baseball | baseball game | 野球
🏀: basketball | バスケットボール
🎾: tennis | テニス
⛳: golf | ゴルフ
🎳: go bowling | ボウリング
🧘: yoga | meditation | ヨガ | 座禅
🎤: karaoke | カラオケ
🎶: a concert | live music | コンサート | 演奏会
🎹: a piano | ピアノ
🎸: a guitar | ギター
🎬: a movie | a cinema | 映画 | 映画館
🎭: a theatre | kabuki | 演劇 | 歌舞伎 | 劇場
🎨: paint a picture | 絵を描く
📷: a camera | take photos | photography | カメラ | 写真を撮る
📚: a book | a library | a bookshop | 図書館 | 本を読む | 読書 | 本屋 | 本を借りる
🎮: video game | テレビゲーム | ゲームで遊ぶ
🛍: go shopping | a souvenir | shopping mall | 買い物 | 土産 | ショッピング
🎆: fireworks | firework display | 花火 | 花火大会
🏮: paper lanterns | summer festival | a matsuri | 提灯 | 祭り | 夏祭り | 屋台
👘: a kimono | a yukata | 着物 | 浴衣
🎄: Christmas | クリスマス
🎃: Halloween | ハロウィン
🎍: 正月 | 門松
🎁: a gift | birthday present | プレゼント | 贈り物
💒: a wedding | 結婚式
🎓: graduation ceremony | 卒業式
🏆: a trophy | win the championship | 優勝 | トロフィー
📝: an exam | homework | 試験 | 宿題 | 受験
👶: a baby | 赤ちゃん

# Belongings
👛: a wallet | 財布
🔑: room key | lose key | car keys | 鍵
📱: a smartphone | a phone | スマホ | スマートフォン | 携帯電話
💻: a laptop | a computer | パソコン
👓: lose glasses | new glasses | 眼鏡
🎒: a backpack | リュック
👟: a shoe | sneakers | 靴
💊: take medicine | a pharmacy | 薬を飲む | 薬局
🦷: a dentist | a toothache | 歯医者 | 虫歯
✉: a postcard | write a letter | 手紙 | 絵葉書
🤖: a robot | ロボット
