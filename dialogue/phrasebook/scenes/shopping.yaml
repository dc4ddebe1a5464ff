# Model-written.
version: 1
scene: shopping
title: {ja: 買い物・免税, en: Shopping and tax-free}
sections:
- task: browsing
  subtask: finding
  title: {ja: 商品を探す, en: Finding things}
  phrases:
  - id: looking-for-something
    by: staff
    act: ask
    en: Are you looking for anything in particular? | Can I help you find something?
    ja: 何かお探しでしょうか。 | 何かお探しですか。 | お探しのものはございますか。 | 何かお探しの商品はありますか。 | 何かお探しのものはありますか。
    answers: [just-looking, looking-for, looking-for-this, looking-for-gift, basics.yes, basics.no]
  - id: welcome-looking
    by: staff
    act: greet
    en: Welcome. Are you looking for anything in particular? | Welcome. Can I help you find something?
    ja: いらっしゃいませ。何かお探しでしょうか。 | いらっしゃいませ、何かお探しですか。
    answers: [just-looking, looking-for]
  - id: just-looking
    by: visitor
    act: answer
    en: I'm just looking. | Just browsing. | I'm only looking around. | I'm just having a look. | I'm just looking, thanks. | Just looking. | I'm just browsing, thank you. | We're just looking.
    ja: 見ているだけです。 | ちょっと見ているだけです。
  - id: take-a-look
    by: staff
    act: offer
    en: Please take your time looking around. | Feel free to browse.
    ja: どうぞごゆっくりご覧ください。 | ご自由にご覧ください。 | ゆっくり見ていってください。 | ごゆっくりご覧くださいませ。
  - id: feel-free-to-hold
    by: staff
    act: offer
    en: Please feel free to pick it up and have a look. | You're welcome to pick it up.
    ja: どうぞお手に取ってご覧ください。 | よろしければお手に取ってご覧ください。 | 手に取って見てください。
  - id: use-basket
    by: staff
    act: offer
    en: Please use a basket. | Please take a basket.
    ja: かごをお使いください。 | かごをご利用ください。 | よろしければかごをどうぞ。
  - id: looking-for
    by: visitor
    act: inform
    en: I'm looking for <goods>. | I want to buy <goods>. | I'd like to buy some <goods>. | I'm trying to find <goods>. | I'm looking for some <goods>. | I want to buy some <goods>. | I'd like to buy <goods>.
    ja: <goods>を探しています。 | <goods>を買いたいのですが。
  - id: do-you-sell
    by: visitor
    act: ask
    en: Do you sell <goods>? | Do you have <goods>? | Do you carry <goods>? | Do you stock <goods>? | Can I buy <goods> here? | Do you have any <goods>? | Have you got any <goods>? | Do you sell <goods> here?
    ja: <goods>は売っていますか。 | <goods>は置いていますか。 | <goods>はありますか。
    answers: [dont-carry, show-to-shelf, goods-on-floor, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no, dont-carry-that]
  - id: where-goods
    by: visitor
    act: ask
    en: Where in the store can I find <goods>? | Where do you keep the <goods>? | Which aisle has <goods>? | Where's the section for <goods>? | Where are the <goods>? | Where can I find the <goods>? | Where is the <goods>? | Where can I find <goods>?
    ja: <goods>の売り場はどこですか。 | <goods>はどこにありますか。
    answers: [goods-on-floor, on-this-shelf, at-the-back, by-register, show-to-shelf, dont-carry]
  - id: goods-on-floor
    by: staff
    act: answer
    en: You'll find <goods> on <floor>. | We sell <goods> on <floor>.
    ja: <goods>は<floor>にございます。 | <goods>は<floor>です。 | <goods>の売り場は<floor>です。 | <goods>は<floor>で販売しております。
  - id: on-this-shelf
    by: staff
    act: answer
    en: It's on this shelf. | You'll find it on this shelf.
    ja: こちらの棚にございます。 | この棚にあります。 | こちらの棚です。 | この棚に並んでいます。
  - id: at-the-back
    by: staff
    act: answer
    en: It's at the back of the store. | It's in the back of the shop.
    ja: 店の奥にございます。 | お店の奥にあります。 | 奥の売り場です。 | 店内の奥のほうです。
  - id: by-register
    by: staff
    act: answer
    en: It's next to the register. | It's by the till.
    ja: レジの横にございます。 | レジの隣にあります。 | レジ横です。 | レジのそばに置いてあります。
  - id: show-to-shelf
    by: staff
    act: offer
    en: I'll take you to that section of the store. | I'll show you to the aisle.
    ja: 売り場までご案内いたします。 | 売り場にご案内します。 | 商品の場所までご案内します。 | 売り場へお連れします。
  - id: dont-carry
    by: staff
    act: answer
    en: We don't sell <goods>. | We don't carry <goods>.
    ja: <goods>はお取り扱いがございません。 | <goods>は置いていません。 | <goods>は扱っておりません。 | <goods>は売っていません。
  - id: dont-carry-that
    by: staff
    act: answer
    en: We don't sell that here. | We don't carry that.
    ja: 当店では取り扱っておりません。 | うちには置いていません。 | 当店では扱っていません。 | こちらでは売っていません。 | 当店では販売しておりません。
  - id: where-buy-this
    by: visitor
    act: ask
    en: Where can I buy this? | Where can I get one of these? | Where do they sell this? | Where is this sold?
    ja: これはどこで買えますか。 | これはどこで売っていますか。
    answers: [basics.just-floor, basics.dont-know]
  - id: sell-this
    by: visitor
    act: ask
    en: Do you sell this? | Do you carry this? | Do you stock this? | Do you sell this here?
    ja: これは売っていますか。 | これは置いていますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, dont-carry-that]
  - id: looking-for-this
    by: visitor
    act: inform
    en: I'm looking for the product in this photo. | I'm looking for the item in this picture. | I want the one in this photo. | I'm trying to find the product in this picture.
    ja: この写真の商品を探しています。 | この画像の商品が欲しいのですが。
  - id: product-photo
    by: staff
    act: ask
    en: Do you have a photo of the product? | Have you got a picture of the item?
    ja: 商品のお写真はございますか。 | 商品の写真はありますか。 | 商品の画像はお持ちですか。 | その商品の写真ってありますか。
    answers: [looking-for-this, basics.yes, basics.no]
  - id: looking-for-gift
    by: visitor
    act: inform
    en: I'm looking for a gift. | I'm looking for a present. | I want to buy a gift. | I need a present for someone. | I'm looking for gifts. | I'd like to buy a present. | I need a gift.
    ja: 贈り物を探しています。 | プレゼントを探しています。
  - id: how-about-this
    by: staff
    act: offer
    en: How about this one? | What about this one?
    ja: こちらはいかがでしょうか。 | これはどうですか。 | こちらなどいかがですか。 | こちらの商品はいかがですか。
    answers: [ill-take-it, cheaper-one, basics.let-me-think]
  - id: very-popular
    by: staff
    act: inform
    en: This is very popular. | This one is really popular.
    ja: こちらはとても人気があります。 | これはすごく人気です。 | こちらは大変人気の商品です。 | こちらは大人気です。
  - id: call-if-needed
    by: staff
    act: offer
    en: Please let me know if you need anything. | Just ask if you need anything.
    ja: 何かございましたらお声がけください。 | 何かあれば声をかけてください。 | 何かありましたらお呼びください。 | 何かございましたらお申し付けください。
  - id: souvenir-advice
    by: visitor
    act: ask
    en: What would make a good souvenir? | What souvenirs do you recommend? | Can you recommend a souvenir? | What's good to take home as a souvenir?
    ja: お土産には何がおすすめですか。 | おすすめのお土産はありますか。
    answers: [best-seller, local-specialty, only-here]
  - id: best-seller
    by: staff
    act: inform
    en: This is our best seller. | This is our most popular product.
    ja: こちらが一番人気の商品でございます。 | これが一番売れています。 | 一番の売れ筋はこちらです。 | こちらが当店で一番売れている商品です。
  - id: popular-item
    by: visitor
    act: ask
    en: What's your most popular item? | What's your best seller? | Which product is the most popular?
    ja: 一番人気の商品はどれですか。 | 一番売れている商品は何ですか。
    answers: [best-seller]
  - id: new-product
    by: staff
    act: inform
    en: This is a new product. | This is a new item.
    ja: こちらは新商品でございます。 | 新商品です。 | こちらは新作です。
  - id: limited-time
    by: staff
    act: inform
    en: This is only available for a limited time. | It's a limited-time item.
    ja: こちらは期間限定でございます。 | 期間限定です。 | 期間限定の商品です。
  - id: mens-section
    by: visitor
    act: ask
    en: Where is the men's section? | Where is the menswear? | Where are the men's clothes?
    ja: メンズ売り場はどこですか。 | 紳士服売り場はどこですか。
    answers: [basics.just-floor, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: womens-section
    by: visitor
    act: ask
    en: Where is the women's section? | Where is the womenswear? | Where are the women's clothes? | Where is the ladies' section?
    ja: レディース売り場はどこですか。 | 婦人服売り場はどこですか。
    answers: [basics.just-floor, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: local-specialty
    by: staff
    act: inform
    en: This is a local specialty product. | This product is a local speciality.
    ja: こちらは地元の特産品でございます。 | これは地元の名産品です。 | この地域の特産品です。 | こちらはこの土地の名産です。
  - id: only-here
    by: staff
    act: inform
    en: This is only sold in this store. | This is exclusive to our shop.
    ja: こちらは当店限定の商品でございます。 | これはこの店でしか買えません。 | こちらは当店のみの販売です。 | 当店限定の商品です。
- task: browsing
  subtask: stock
  title: {ja: 在庫, en: Stock}
  phrases:
  - id: in-stock-question
    by: visitor
    act: ask
    en: Do you have this in stock? | Is this in stock? | Is this item available? | Have you got this in stock? | Do you have it in stock? | Do you have any of these in stock?
    ja: これの在庫はありますか。 | この商品は在庫がありますか。
    answers: [in-stock, out-of-stock, check-stock, last-one, basics.yes, basics.no]
  - id: check-stock
    by: staff
    act: answer
    en: I'll check our stock. | Let me see if it's in stock.
    ja: 在庫を確認してまいります。 | 在庫を見てきます。 | 在庫をお調べします。 | 在庫を確認いたします。 | 在庫を確認します。 | 在庫があるか見てきます。
  - id: in-stock
    by: staff
    act: answer
    en: We have it in stock. | It's in stock.
    ja: 在庫がございます。 | 在庫はあります。 | 在庫がありました。 | 在庫のご用意がございます。
  - id: out-of-stock
    by: staff
    act: answer
    en: It's out of stock. | We don't have it in stock.
    ja: ただいま在庫を切らしております。 | 在庫がありません。 | 在庫切れです。 | 品切れです。 | 欠品しております。 | 在庫がございません。 | 申し訳ございません、在庫切れです。 | 在庫がない状態です。 | ただいま品切れ中です。 | 在庫を切らしています。 | 現在在庫がございません。
  - id: last-one
    by: staff
    act: inform
    en: This is the last one in stock. | We only have this one left.
    ja: こちらが最後の一点でございます。 | これが最後の一つです。 | 残り一点です。 | ラスト一点です。
  - id: last-one-question
    by: visitor
    act: ask
    en: Is this the last one? | Is this the only one left? | Is that the last one you have?
    ja: これが最後の一つですか。 | 残りはこれだけですか。
    answers: [last-one, check-stock, basics.yes, basics.no]
  - id: only-whats-out
    by: staff
    act: answer
    en: We only have what's on display. | What's out is all we have.
    ja: 店頭に出ているものだけでございます。 | 出ているだけになります。 | こちらに出ている分だけです。 | 店頭にあるだけです。
  - id: can-order-in
    by: staff
    act: offer
    en: We can order it in for you. | We can order it for you.
    ja: お取り寄せできます。 | お取り寄せが可能です。 | 取り寄せることができます。
  - id: display-only
    by: staff
    act: inform
    en: We only have the display item. | Only the one on display is left.
    ja: 展示品のみとなっております。 | 現品限りです。 | 展示品しか残っていません。 | こちらの現品のみです。
  - id: restock-question
    by: visitor
    act: ask
    en: When will it be back in stock? | When will you get more in? | When are you restocking? | When is the next delivery of this item? | When will you get more? | When are you getting more in? | When will it be in stock again?
    ja: 次はいつ入荷しますか。 | 再入荷はいつですか。
    answers: [restock-on, restock-unknown, basics.just-date, basics.just-weekday, restock-next-week]
  - id: restock-on
    by: staff
    act: answer
    en: We expect more in on <date>. | It should be back in stock on <date>.
    ja: <date>に入荷する予定でございます。 | <date>に入荷予定です。 | 次の入荷は<date>の予定です。 | <date>に再入荷の見込みです。
  - id: restock-next-week
    by: staff
    act: answer
    en: We expect more in next week. | It should be back in stock next week.
    ja: 来週入荷する予定でございます。 | 来週入荷予定です。 | 次の入荷は来週の予定です。
  - id: restock-unknown
    by: staff
    act: answer
    en: We don't know when it will be back in stock. | There's no restock date yet.
    ja: 次の入荷は未定でございます。 | 入荷は未定です。 | いつ入荷するか分かりません。 | 再入荷の時期は決まっていません。
  - id: other-branch
    by: visitor
    act: ask
    en: Does another branch have it? | Is it available at another store? | Do your other stores have it? | Can I get it at a different branch?
    ja: ほかの店舗にはありますか。 | 別の支店に在庫はありますか。
    answers: [check-stock, basics.yes, basics.no]
  - id: unopened-one
    by: visitor
    act: ask
    en: Do you have an unopened one? | Do you have a new one in the box? | Is there a sealed one? | Can I get one that hasn't been opened?
    ja: 未開封のものはありますか。 | 開けていない新品はありますか。
    answers: [check-stock, display-only, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: purchase-limit
    by: staff
    act: inform
    en: There is a limit of <pieces> per customer. | You can buy up to <pieces> each.
    ja: お一人様<pieces>までとさせていただいております。 | お一人様<pieces>までです。 | ご購入は一人<pieces>までです。 | お一人<pieces>限りです。
  - id: not-for-sale
    by: staff
    act: inform
    en: This is not for sale. | This one isn't for sale.
    ja: こちらは売り物ではございません。 | これは非売品です。 | これは売り物じゃないんです。 | こちらは販売しておりません。
- task: choosing
  subtask: about-the-product
  title: {ja: 商品について, en: About the product}
  phrases:
  - id: show-me
    by: visitor
    act: request
    en: Could you show me that item? | Can I see that one? | Can I have a look at that one? | I'd like to see that one. | Can you show me that one? | Could I see that one?
    ja: その商品を見せていただけますか。 | それを見せてください。
    answers: [basics.certainly, basics.here-you-are]
  - id: pick-up
    by: visitor
    act: ask
    en: May I pick it up? | Can I hold it? | Is it okay to pick it up?
    ja: 手に取ってもいいですか。 | 持ってみてもいいですか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: open-box
    by: visitor
    act: ask
    en: May I open the box? | Is it okay to open the box?
    ja: 箱を開けてもいいですか。 | 箱を開けて見てもいいですか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: real-leather
    by: visitor
    act: ask
    en: Is this real leather? | Is it genuine leather?
    ja: これは本革ですか。 | 本物の革ですか。
    answers: [basics.yes, basics.no]
  - id: men-or-women
    by: visitor
    act: ask
    en: Is this for men or women? | Is this men's or women's?
    ja: これは男性用ですか、女性用ですか。 | メンズですか、レディースですか。
    answers: [unisex]
  - id: unisex
    by: staff
    act: answer
    en: It's unisex. | It's for both men and women.
    ja: 男女兼用でございます。 | ユニセックスです。 | こちらは男女兼用です。
  - id: batteries-included
    by: visitor
    act: ask
    en: Are batteries included? | Does it come with batteries?
    ja: 電池は付いていますか。 | 電池は付属していますか。
    answers: [basics.yes, basics.no]
  - id: manual-language
    by: visitor
    act: ask
    en: Is there a manual in <language>? | Does it come with <language> instructions?
    ja: <language>の説明書はありますか。 | <language>の説明書は付いていますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: made-in-japan-question
    by: visitor
    act: ask
    en: Is this made in Japan? | Was this made in Japan? | Is it Japanese-made? | Is this manufactured in Japan?
    ja: これは日本製ですか。 | これは日本で作られたものですか。
    answers: [made-in, basics.yes, basics.no]
  - id: where-made
    by: visitor
    act: ask
    en: Where was this made? | Where is this made? | What country is this made in? | Where is it manufactured?
    ja: これはどこで作られたものですか。 | これはどこ製ですか。
    answers: [made-in]
  - id: cotton
    by: staff
    act: answer
    en: It's 100 percent cotton. | It's pure cotton.
    ja: 綿100パーセントです。 | コットン100パーセントです。 | 綿100%です。
  - id: handmade-question
    by: visitor
    act: ask
    en: Is this handmade? | Is it made by hand? | Was this made by hand?
    ja: これは手作りですか。 | ハンドメイドですか。
    answers: [handmade, basics.no]
  - id: something-similar
    by: visitor
    act: ask
    en: Do you have anything similar? | Do you have something like this? | Is there a similar one? | Do you have anything like this?
    ja: 似たものはありますか。 | これに似たものはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, how-about-this]
  - id: how-many-inside
    by: visitor
    act: ask
    en: How many are in the box? | How many come in a box? | How many pieces are in a box? | How many are in one box?
    ja: 一箱に何個入っていますか。 | 一箱何個入りですか。
    answers: [count-inside]
  - id: count-inside
    by: staff
    act: answer
    en: It contains <pieces>. | There are <pieces> inside.
    ja: <pieces>入っております。 | <pieces>入りです。 | 中身は<pieces>です。
  - id: made-in
    by: staff
    act: answer
    en: It's made in <country>. | It was manufactured in <country>.
    ja: こちらは<country>製でございます。 | <country>製です。 | <country>で作られています。 | 生産国は<country>です。
  - id: handmade
    by: staff
    act: inform
    en: It's handmade. | It's made by hand.
    ja: こちらは手作りでございます。 | 手作りです。 | ハンドメイドです。 | 手作業で作られています。
  - id: washable-question
    by: visitor
    act: ask
    en: Can I wash this in a washing machine? | Is this machine washable? | Can it go in the washing machine? | Can I machine wash it?
    ja: これは洗濯機で洗えますか。 | 洗濯機に入れても大丈夫ですか。
    answers: [machine-washable, hand-wash, basics.yes, basics.no]
  - id: machine-washable
    by: staff
    act: answer
    en: It's machine washable. | You can wash it in the machine.
    ja: 洗濯機でお洗濯いただけます。 | 洗濯機で洗えます。 | 洗濯機で大丈夫です。 | 洗濯機に対応しています。 | 洗濯機で洗っていただけます。
  - id: hand-wash
    by: staff
    act: answer
    en: Please wash it by hand. | It needs to be hand-washed.
    ja: 手洗いでお洗濯ください。 | 手で洗ってください。 | お洗濯は手洗いでお願いします。 | 洗濯は手洗いにしてください。
  - id: keeps-question
    by: visitor
    act: ask
    en: How long does it keep? | What's the shelf life? | How long will it stay fresh? | How long is this good to eat? | How long will it keep? | How long will this stay good?
    ja: どのくらい日持ちしますか。 | 賞味期限はどのくらいですか。
    answers: [keeps-for, best-before, eat-today, basics.just-days]
  - id: expiry-question
    by: visitor
    act: ask
    en: What's the best-before date? | When is the best-before date? | What's the best-by date?
    ja: 賞味期限はいつですか。 | 賞味期限はいつまでですか。
    answers: [best-before]
  - id: keeps-for
    by: staff
    act: answer
    en: It keeps for <days>. | It stays fresh for <days>.
    ja: <days>日持ちいたします。 | 日持ちは<days>です。 | 賞味期間は<days>です。
  - id: best-before
    by: staff
    act: answer
    en: The best-before date is <date>. | It's best before <date>.
    ja: 賞味期限は<date>でございます。 | 賞味期限は<date>までです。 | <date>が賞味期限です。 | <date>までおいしく召し上がれます。
  - id: eat-today
    by: staff
    act: request
    en: Please eat it today. | It needs to be eaten today.
    ja: 本日中にお召し上がりください。 | 今日中に食べてください。 | 本日中に食べてください。 | 今日のうちに召し上がってください。
  - id: fridge-question
    by: visitor
    act: ask
    en: Does this need to be refrigerated? | Do I need to keep it in the fridge? | Should I keep this cold? | Does it have to go in the fridge? | Do I need to refrigerate this? | Does it need refrigeration? | Should I keep it in the fridge? | Does it need to be kept cold?
    ja: これは冷蔵する必要がありますか。 | 冷蔵庫に入れたほうがいいですか。
    answers: [keep-refrigerated, room-temperature, basics.yes, basics.no]
  - id: keep-refrigerated
    by: staff
    act: answer
    en: Please keep it refrigerated. | Keep it in the fridge.
    ja: 冷蔵庫で保存してください。 | 要冷蔵です。 | 冷蔵庫に入れてください。 | 冷蔵で保管をお願いします。
  - id: room-temperature
    by: staff
    act: answer
    en: You can keep it at room temperature. | It's fine at room temperature.
    ja: 常温で保存していただけます。 | 常温保存できます。 | 常温で保管できます。
  - id: taste-offer
    by: staff
    act: offer
    en: Would you like to taste a sample? | Would you like a taste?
    ja: ご試食はいかがですか。 | 試食してみますか。 | お味見いかがですか。 | よろしければご試食ください。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: try-sample
    by: visitor
    act: ask
    en: Can I try a sample? | Can I have a sample? | Do you have a sample I can try?
    ja: サンプルを試せますか。 | サンプルはありますか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: overseas-question
    by: visitor
    act: ask
    en: Can I use this overseas? | Will this work abroad? | Does this work outside Japan? | Can this be used in other countries?
    ja: これは海外でも使えますか。 | これは日本以外でも使えますか。
    answers: [works-overseas, japan-only, needs-transformer, basics.yes, basics.no]
  - id: work-in-country
    by: visitor
    act: ask
    en: Can I use this in <country>? | Will this work in <country>? | Does it work in <country>?
    ja: これは<country>で使えますか。 | <country>でも使えますか。
    answers: [works-overseas, japan-only, needs-transformer]
  - id: works-overseas
    by: staff
    act: answer
    en: It can be used overseas. | It works abroad.
    ja: 海外でもお使いいただけます。 | 海外でも使えます。 | 海外対応です。 | 海外対応モデルです。
  - id: japan-only
    by: staff
    act: answer
    en: It can only be used in Japan. | It's for use in Japan only.
    ja: 日本国内でのみお使いいただけます。 | 海外では使えません。 | 日本でしか使えません。 | 日本国内専用です。
  - id: needs-transformer
    by: staff
    act: inform
    en: You'll need a voltage converter. | It needs a transformer.
    ja: 変圧器が必要でございます。 | 変圧器がいります。 | 変圧器が必要になります。 | 変圧器を使う必要があります。
  - id: warranty-question
    by: visitor
    act: ask
    en: Does it come with a warranty? | Is there a warranty? | Does it have a guarantee? | Is it under warranty?
    ja: 保証は付いていますか。 | 保証はありますか。
    answers: [warranty-japan, warranty-overseas, basics.yes, basics.no]
  - id: warranty-japan
    by: staff
    act: answer
    en: The warranty is only valid in Japan. | The guarantee only applies in Japan.
    ja: 保証は日本国内でのみ有効でございます。 | 保証は国内のみです。 | 海外では保証が使えません。 | 国内保証のみとなります。
  - id: warranty-overseas
    by: staff
    act: answer
    en: The warranty is also valid overseas. | It has an international warranty.
    ja: 保証は海外でも有効でございます。 | 海外保証が付いています。 | 国際保証付きです。 | 海外でも保証を受けられます。
- task: choosing
  subtask: sizes-and-colors
  title: {ja: サイズ・色・試着, en: Sizes and trying on}
  phrases:
  - id: try-on
    by: visitor
    act: request
    en: May I try this on? | Can I try it on? | I'd like to try this on. | Is it okay to try this on? | Can I try this on? | Could I try this on? | Can I try these on? | May I try it on? | I want to try this on.
    ja: 試着してもいいですか。 | これを試着したいのですが。
    answers: [to-fitting-room, no-trying-on, basics.go-ahead]
  - id: try-item
    by: visitor
    act: ask
    en: May I try on the <belonging>? | May I try on this <belonging>? | Can I try this <belonging> on? | I'd like to try on this <belonging>.
    ja: この<belonging>を試着してもいいですか。 | この<belonging>を試着したいです。
    answers: [basics.go-ahead, to-fitting-room]
  - id: try-shoes
    by: visitor
    act: ask
    en: May I try these shoes on? | I'd like to try these shoes on. | Can I try on these shoes?
    ja: この靴を履いてみてもいいですか。 | この靴を試着したいです。
    answers: [shoe-size, basics.go-ahead]
  - id: shoe-size
    by: staff
    act: ask
    en: What is your shoe size in centimeters? | How many centimeters is your shoe size?
    ja: 足のサイズは何センチですか。 | 靴のサイズは何センチですか。 | 普段は何センチを履いていますか。
    answers: [basics.just-number, size-unknown]
  - id: try-larger
    by: visitor
    act: ask
    en: Can I try a larger size? | Can I try a size up? | Can I try a bigger one? | I'd like to try a bigger size.
    ja: もう少し大きいサイズを試せますか。 | 大きいサイズを試着したいです。
    answers: [basics.certainly, largest]
  - id: try-smaller
    by: visitor
    act: ask
    en: Can I try a smaller size? | Can I try a size down? | Can I try a smaller one? | I'd like to try a smaller size.
    ja: もう少し小さいサイズを試せますか。 | 小さいサイズを試着したいです。
    answers: [basics.certainly, smallest]
  - id: how-many-items
    by: staff
    act: ask
    en: How many items do you have? | How many items are there?
    ja: 何点お持ちですか。 | 商品は何点ですか。
    answers: [basics.just-pieces]
  - id: size-sold-out
    by: staff
    act: answer
    en: That size is sold out. | We're out of that size.
    ja: そのサイズは売り切れでございます。 | そのサイズは在庫がありません。 | そちらのサイズは切らしております。
  - id: other-color-offer
    by: staff
    act: offer
    en: Shall I bring it in another color? | Would you like to see another color?
    ja: お色違いをお持ちしましょうか。 | ほかの色もお持ちしましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: try-on-offer
    by: staff
    act: offer
    en: Would you like to try it on? | Do you want to try it on?
    ja: ご試着なさいますか。 | 試着しますか。 | 試着してみますか。 | よろしければご試着ください。 | ご試着されますか。 | 試着されますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: to-fitting-room
    by: staff
    act: inform
    en: I'll show you to the fitting room. | Let me take you to the changing room.
    ja: 試着室へご案内いたします。 | 試着室にご案内します。 | フィッティングルームへご案内します。 | 試着室までご案内しますね。
  - id: use-fitting-room
    by: staff
    act: offer
    en: Please use this fitting room. | You can use this changing room.
    ja: こちらの試着室をお使いください。 | こちらの試着室へどうぞ。 | こちらの試着室をご利用ください。
  - id: hows-it-look
    by: visitor
    act: ask
    en: How does it look on me? | How do I look? | Does it suit me? | Does this look good on me?
    ja: 似合っていますか。 | 似合いますか。
    answers: [suits-you]
  - id: suits-you
    by: staff
    act: inform
    en: It looks great on you. | It really suits you.
    ja: よくお似合いです。 | とてもお似合いですよ。 | お似合いです。 | よく似合っています。
  - id: mirror-question
    by: visitor
    act: ask
    en: Is there a mirror? | Do you have a mirror? | Is there a mirror I can use?
    ja: 鏡はありますか。 | 鏡はございますか。
    answers: [basics.over-there, basics.there-isnt]
  - id: what-size-is-this
    by: visitor
    act: ask
    en: What size is this? | Which size is this? | What size is this one?
    ja: これのサイズはいくつですか。 | これは何サイズですか。
    answers: [basics.just-number, one-size, basics.let-me-check]
  - id: which-size
    by: staff
    act: ask
    en: What size are you looking for? | Which size are you after?
    ja: どのサイズをお探しですか。 | サイズはどちらになさいますか。 | 何サイズをお探しですか。 | ご希望のサイズはどれですか。
    answers: [my-size, size-small, size-medium, size-large]
  - id: no-trying-on
    by: staff
    act: answer
    en: This item can't be tried on. | You can't try this on.
    ja: こちらの商品はご試着いただけません。 | これは試着できません。 | 試着はお断りしております。 | ご試着はご遠慮いただいております。
  - id: face-cover
    by: staff
    act: request
    en: Please use a face cover when trying on clothes. | Please wear this face cover to try it on.
    ja: ご試着の際はフェイスカバーをお使いください。 | フェイスカバーをご利用ください。 | 試着のときはフェイスカバーをつけてください。 | フェイスカバーの着用をお願いします。
  - id: size-question
    by: staff
    act: ask
    en: What size do you wear? | What's your size?
    ja: 普段のサイズはおいくつですか。 | いつものサイズは何ですか。 | 普段は何サイズを着ていますか。 | お客様のサイズを教えてください。
    answers: [my-size, size-small, size-medium, size-large, size-unknown]
  - id: my-size
    by: visitor
    act: answer
    en: I'm a size <number>. | I wear a size <number>. | My size is <number>. | I take a size <number>. | I'm size <number>.
    ja: 私のサイズは<number>です。 | 普段のサイズは<number>です。
  - id: size-small
    by: visitor
    act: answer
    en: I wear a small. | I'm a small. | I'm a size S. | My size is small.
    ja: 私はSサイズです。 | 普段はSです。
  - id: size-medium
    by: visitor
    act: answer
    en: I wear a medium. | I'm a medium. | I'm a size M. | My size is medium.
    ja: 私はMサイズです。 | 普段はMです。
  - id: size-large
    by: visitor
    act: answer
    en: I wear a large. | I'm a large. | I'm a size L. | My size is large.
    ja: 私はLサイズです。 | 普段はLです。
  - id: size-unknown
    by: visitor
    act: answer
    en: I don't know my Japanese size. | I'm not sure what size I am in Japan. | I don't know what I am in Japanese sizes. | I'm not sure of my Japanese size.
    ja: 自分の日本のサイズが分かりません。 | 日本のサイズだといくつか分かりません。
  - id: fit-question
    by: staff
    act: ask
    en: How does it fit? | How's the size?
    ja: サイズはいかがですか。 | サイズ感はいかがでしょうか。 | サイズはどうですか。 | 大きさはいかがですか。
    answers: [fits, too-big, too-small, too-long, too-short, too-tight, too-loose, bit-tight, bit-big, bit-small, doesnt-fit]
  - id: fits
    by: visitor
    act: answer
    en: It fits perfectly. | It's just the right size. | It fits well. | It's a good fit.
    ja: サイズはぴったりです。 | ちょうどいいサイズです。
  - id: too-big
    by: visitor
    act: answer
    en: It's too big. | It's too large. | This is too big for me. | The size is too big. | This is too big. | These are too big. | This one's too big.
    ja: 大きすぎます。 | サイズが大きすぎます。
  - id: too-small
    by: visitor
    act: answer
    en: It's too small. | This is too small for me. | The size is too small. | This one's too small. | This is too small. | These are too small.
    ja: 小さすぎます。 | サイズが小さすぎます。
  - id: too-long
    by: visitor
    act: answer
    en: It's too long for me. | The length is too long. | It's too long on me.
    ja: 丈が長すぎます。 | 私には丈が長いです。
  - id: too-short
    by: visitor
    act: answer
    en: It's too short for me. | The length is too short. | It's too short on me.
    ja: 丈が短すぎます。 | 私には丈が短いです。
  - id: too-tight
    by: visitor
    act: answer
    en: It's too tight. | It's too tight on me. | This one's too tight. | It feels too tight.
    ja: きつすぎます。 | 窮屈すぎます。
  - id: bit-tight
    by: visitor
    act: answer
    en: It's a little tight. | It's a bit tight. | It feels a little tight. | It's slightly tight. | They're a bit tight.
    ja: 少しきついです。 | ちょっときついです。
  - id: bit-big
    by: visitor
    act: answer
    en: It's a little big. | It's a bit big. | It's a little too big. | It's a bit too big. | It's slightly large.
    ja: 少し大きいです。 | ちょっと大きいです。
  - id: bit-small
    by: visitor
    act: answer
    en: It's a little small. | It's a bit small. | It's a little too small. | It's a bit too small. | It's slightly small.
    ja: 少し小さいです。 | ちょっと小さいです。
  - id: bit-long
    by: visitor
    act: answer
    en: It's a little long. | It's a bit too long. | It's a bit long.
    ja: 少し長いです。 | ちょっと長いです。
  - id: bit-short
    by: visitor
    act: answer
    en: It's a little short. | It's a bit too short. | It's a bit short.
    ja: 少し短いです。 | ちょっと短いです。
  - id: doesnt-fit
    by: visitor
    act: answer
    en: It doesn't fit me. | This doesn't fit me. | It's the wrong size. | It's not my size.
    ja: サイズが合いません。 | サイズが合わないです。
  - id: too-loose
    by: visitor
    act: answer
    en: It's too loose. | It's too baggy. | This one's too loose. | It feels too loose.
    ja: ゆるすぎます。 | ぶかぶかです。
  - id: larger-size
    by: visitor
    act: ask
    en: Do you have a larger size? | Do you have a bigger one? | Does this come in a bigger size? | Have you got this in a larger size? | Do you have this in a bigger size? | Do you have a bigger size? | Do you have this in a larger size? | Do you have the next size up? | Is there a larger size?
    ja: もっと大きいサイズはありますか。 | これより大きいのはありますか。
    answers: [check-stock, one-size, largest, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: smaller-size
    by: visitor
    act: ask
    en: Do you have a smaller size? | Do you have a smaller one? | Does this come in a smaller size? | Have you got this in a smaller size? | Do you have this in a smaller size? | Do you have the next size down? | Is there a smaller size?
    ja: もっと小さいサイズはありますか。 | これより小さいのはありますか。
    answers: [check-stock, one-size, smallest, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: in-size
    by: visitor
    act: ask
    en: Do you have this in size <number>? | Do you have it in a size <number>? | Does this come in size <number>? | Do you have a size <number>?
    ja: これのサイズ<number>はありますか。 | サイズ<number>はありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, check-stock]
  - id: in-small
    by: visitor
    act: ask
    en: Do you have this in a small? | Do you have a size S? | Does it come in small? | Do you have this in size small?
    ja: これのSサイズはありますか。 | Sサイズはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, check-stock]
  - id: in-medium
    by: visitor
    act: ask
    en: Do you have this in a medium? | Do you have a size M? | Does it come in medium? | Do you have this in size medium?
    ja: これのMサイズはありますか。 | Mサイズはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, check-stock]
  - id: in-large
    by: visitor
    act: ask
    en: Do you have this in a large? | Do you have a size L? | Does it come in large? | Do you have this in size large?
    ja: これのLサイズはありますか。 | Lサイズはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, check-stock]
  - id: other-sizes
    by: visitor
    act: ask
    en: Do you have other sizes? | Do you have this in another size? | Does it come in other sizes? | Do you have a different size?
    ja: ほかのサイズはありますか。 | 別のサイズはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, one-size]
  - id: one-size
    by: staff
    act: answer
    en: It only comes in one size. | It's one size only.
    ja: こちらはワンサイズのみでございます。 | フリーサイズです。 | サイズは一つだけです。 | ワンサイズです。
  - id: largest
    by: staff
    act: answer
    en: This is the largest size. | This is the biggest we have.
    ja: こちらが一番大きいサイズでございます。 | これが一番大きいです。 | これより大きいサイズはありません。 | こちらが最大のサイズです。
  - id: smallest
    by: staff
    act: answer
    en: This is the smallest size. | This is the smallest we have.
    ja: こちらが一番小さいサイズでございます。 | これが一番小さいです。 | これより小さいサイズはありません。 | こちらが最小のサイズです。
  - id: other-colors
    by: visitor
    act: ask
    en: Do you have this in other colors? | Does it come in other colours? | Do you have a different color? | Are there any other colors? | Do you have this in another color? | Do you have this in a different color? | Do you have any other colors? | Does this come in other colors?
    ja: ほかの色はありますか。 | 色違いはありますか。
    answers: [comes-in-color, only-color, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no, two-colors]
  - id: in-color
    by: visitor
    act: ask
    en: Do you have this in <color>? | Does it come in <color>? | Is there a <color> one? | Have you got it in <color>? | Do you have it in <color>? | Does this come in <color>? | Do you have a <color> one?
    ja: これの<color>はありますか。 | <color>のものはありますか。
    answers: [comes-in-color, only-color, check-stock, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: comes-in-color
    by: staff
    act: answer
    en: It also comes in <color>. | We also have it in <color>.
    ja: <color>もございます。 | <color>もあります。 | 色違いで<color>があります。 | <color>のご用意もございます。
  - id: two-colors
    by: staff
    act: answer
    en: We have <color> and <color2>. | It comes in <color> and <color2>.
    ja: <color>と<color2>がございます。 | 色は<color>と<color2>があります。 | お色は<color>と<color2>です。
  - id: only-color
    by: staff
    act: answer
    en: It only comes in this color. | This is the only colour.
    ja: お色はこちらのみでございます。 | この色だけです。 | ほかの色はありません。 | 色違いはございません。
- task: buying
  subtask: deciding
  title: {ja: 購入を決める, en: Deciding}
  phrases:
  - id: ill-take-it
    by: visitor
    act: inform
    en: I'll take this one. | I'll buy this one. | I'll buy this. | I'd like to buy this. | I'll take it. | I'll take this. | I'll buy it. | I want to buy this.
    ja: これにします。 | これを買います。 | これを購入します。
  - id: like-this
    by: visitor
    act: inform
    en: I like this one. | I really like this. | I love this one.
    ja: これが気に入りました。 | これが好きです。
  - id: take-both
    by: visitor
    act: answer
    en: I'll take both. | I'll buy both. | Both, please. | I'd like both of them.
    ja: 両方ください。 | 両方お願いします。
  - id: wear-now
    by: visitor
    act: inform
    en: I'll wear it now. | I'd like to wear it right away. | I'm going to wear it now.
    ja: このまま身に着けていきます。 | 今すぐ身に着けます。
  - id: take-color
    by: visitor
    act: answer
    en: I'll take the <color> one. | I'd like the <color> one. | I'll go with the <color> one.
    ja: <color>のほうをください。 | <color>にします。
  - id: take-count
    by: visitor
    act: request
    en: I'll take <pieces> of these. | I'd like <pieces> of these. | Can I have <pieces> of these? | <pieces> of these, please.
    ja: これを<pieces>ください。 | これを<pieces>買います。
    answers: [basics.certainly, purchase-limit]
  - id: quantity-question
    by: staff
    act: ask
    en: How many would you like to buy? | How many do you want to buy?
    ja: おいくつお求めですか。 | いくつ買われますか。 | 何個ご購入ですか。 | 何点お求めでしょうか。
    answers: [take-count, basics.just-pieces]
  - id: not-buying
    by: visitor
    act: inform
    en: I won't buy it this time. | I've decided not to buy it. | I won't buy it today.
    ja: 今回は買うのをやめておきます。 | 今回は買いません。
  - id: hold-item
    by: visitor
    act: request
    en: Could you hold this item for me? | Can you put this aside for me? | Could you keep this aside? | Can you reserve this item?
    ja: この商品を取り置きしていただけますか。 | 取り置きをお願いします。
    answers: [basics.certainly, basics.not-possible]
- task: buying
  subtask: prices
  title: {ja: 値段と割引, en: Prices and discounts}
  critical: true
  phrases:
  - id: cheaper-one
    by: visitor
    act: ask
    en: Do you have a cheaper one? | Is there anything cheaper? | Do you have something less expensive? | Have you got a cheaper version? | Do you have anything cheaper? | Is there a cheaper one? | Do you have a cheaper one than this? | Do you have anything cheaper than this?
    ja: もっと安い商品はありますか。 | もう少し安いのはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: bit-expensive
    by: visitor
    act: inform
    en: It's a little expensive. | That's a bit expensive. | It's a bit pricey. | It's a little too expensive.
    ja: 少し値段が高いです。 | ちょっと値段が高いですね。
  - id: half-price
    by: staff
    act: inform
    en: It's half price. | This is half off.
    ja: 半額でございます。 | こちらは半額です。 | 半額になっております。
  - id: discount-question
    by: visitor
    act: ask
    en: Could you give me a discount? | Can you lower the price? | Can you make it cheaper? | Can I get a discount on this? | Can you give me a discount? | Can I get a discount? | Could you make it a bit cheaper?
    ja: 値引きしていただけますか。 | 安くしてもらえますか。
    answers: [no-discount, yen-off, percent-off]
  - id: no-discount
    by: staff
    act: answer
    en: We can't lower the price. | We can't give a discount.
    ja: お値引きはいたしかねます。 | 値引きはできません。 | 安くはできません。 | お値引きはしておりません。 | 値引きはしていません。
  - id: on-sale-question
    by: visitor
    act: ask
    en: Is this item discounted? | Is this on sale? | Is this part of the sale? | Is this reduced? | Is there a discount on this?
    ja: これはセール品ですか。 | これは割引の対象ですか。
    answers: [percent-off, not-on-sale, basics.yes, basics.no]
  - id: percent-off
    by: staff
    act: inform
    en: This is <percent> off. | There's a discount of <percent>.
    ja: こちらは<percent>引きでございます。 | <percent>オフです。 | <percent>割引になります。 | これは<percent>引きです。
  - id: yen-off
    by: staff
    act: inform
    en: We can take <yen> off. | We'll give you a discount of <yen>.
    ja: <yen>お値引きいたします。 | <yen>引きにします。 | <yen>お安くします。 | <yen>割引いたします。
  - id: not-on-sale
    by: staff
    act: answer
    en: This item is not included in the sale. | This item isn't discounted.
    ja: こちらはセール対象外でございます。 | これは割引の対象外です。 | セール品ではありません。 | こちらは割引になりません。
  - id: price-each
    by: staff
    act: inform
    en: They're <yen> each. | It's <yen> apiece.
    ja: お一つ<yen>でございます。 | 一個<yen>です。 | 一点<yen>です。 | 一つ<yen>になります。 | 一つ<yen>です。
  - id: multi-buy
    by: staff
    act: inform
    en: You can get <pieces> for <yen>. | It's <pieces> for <yen>.
    ja: <pieces>で<yen>でございます。 | <pieces>で<yen>になります。 | <pieces>買うと<yen>です。 | <pieces>まとめて<yen>です。
  - id: tag-differs
    by: visitor
    act: complain
    en: The price is different from the tag. | That's not the price on the label. | The tag shows a different price. | The shelf showed a different price.
    ja: 値札と値段が違います。 | 表示されていた値段と違います。
    answers: [basics.one-moment, basics.sorry]
  - id: bag-costs
    by: staff
    act: inform
    en: Bags are <yen> each. | A bag costs <yen>.
    ja: 袋は一枚<yen>でございます。 | レジ袋は<yen>です。 | 袋代が<yen>かかります。 | 袋は<yen>になります。
  - id: bag-charge-ok
    by: staff
    act: ask
    en: There is a charge for bags. Is that all right? | Bags cost extra. Is that okay?
    ja: 袋は有料ですが、よろしいですか。 | 袋は有料になりますがよろしいですか。 | レジ袋は有料ですがよろしいでしょうか。
    answers: [basics.thats-fine, no-bag]
  - id: bags-not-free
    by: staff
    act: inform
    en: There is a charge for bags. | Bags cost extra.
    ja: 袋は有料でございます。 | レジ袋は有料です。 | 袋は有料となっております。
  - id: budget-question
    by: staff
    act: ask
    en: What is your budget? | How much would you like to spend?
    ja: ご予算はどのくらいですか。 | ご予算はおいくらですか。 | ご予算はいくらくらいですか。 | ご予算をお伺いできますか。 | 予算を教えてください。
    answers: [budget-is, basics.not-decided]
  - id: budget-is
    by: visitor
    act: answer
    en: My budget is about <yen>. | My budget is around <yen>. | I want to spend about <yen>. | I'd like to spend around <yen>.
    ja: 予算は<yen>くらいです。 | 予算はだいたい<yen>です。
- task: buying
  subtask: checkout
  title: {ja: レジ, en: At the register}
  phrases:
  - id: bag-question
    by: staff
    act: ask
    en: Would you like a bag? | Do you need a bag?
    ja: 袋はご利用ですか。 | レジ袋はいりますか。 | 袋はお付けしますか。 | 袋にお入れしますか。 | レジ袋はご入用ですか。 | レジ袋はご利用ですか。 | 袋はいりますか。 | 袋は必要ですか。 | 袋はご入用ですか。 | レジ袋はお付けしますか。 | 袋をご利用になりますか。 | 袋はどうしますか。 | 袋はいかがなさいますか。 | 袋はどうされますか。 | レジ袋はどうなさいますか。 | 袋にお入れしましょうか。 | レジ袋は必要ですか。 | お袋はご利用ですか。
    answers: [bag-please, no-bag, own-bag, basics.yes-please, basics.no-thank-you]
  - id: bag-please
    by: visitor
    act: request
    en: I'd like a bag, please. | A bag, please. | Can I have a shopping bag? | Can I get a carrier bag? | Can I have a bag? | Could I have a bag? | Can I get a bag? | I need a bag.
    ja: 袋をお願いします。 | レジ袋をください。
    answers: [bag-costs, basics.certainly]
  - id: small-bag
    by: visitor
    act: request
    en: A small bag, please. | Can I have a small bag?
    ja: 小さい袋をお願いします。 | 小さい袋をください。
  - id: large-bag
    by: visitor
    act: request
    en: A large bag, please. | Can I have a big bag?
    ja: 大きい袋をお願いします。 | 大きい袋をください。
  - id: no-bag
    by: visitor
    act: answer
    en: I don't need a bag. | No bag, thanks. | No bag, please. | I'm fine without a bag. | I don't need a bag, thanks. | No need for a bag.
    ja: 袋はいりません。 | 袋は結構です。
  - id: own-bag
    by: visitor
    act: answer
    en: I have my own bag. | I brought my own bag. | I'll use my own bag. | I've got a reusable bag. | I've got my own bag.
    ja: 自分の袋を持っています。 | マイバッグがあります。
  - id: separate-bags
    by: visitor
    act: request
    en: Could you put them in separate bags? | Separate bags, please. | Can you bag them separately? | Please put these in different bags.
    ja: 袋を分けていただけますか。 | 別々の袋に入れてください。
    answers: [basics.certainly]
  - id: gift-bags
    by: visitor
    act: request
    en: Could I have extra bags for giving these as gifts? | Can I get some small gift bags? | Could you add some bags for gifts? | Do you have spare bags for gifts?
    ja: 贈り物用に小分けの袋をいただけますか。 | お渡し用の袋をください。
    answers: [basics.certainly, bag-costs]
  - id: heat-question
    by: staff
    act: ask
    en: Would you like this heated? | Shall I warm this up?
    ja: こちらは温めますか。 | 温めましょうか。 | 温めはいかがなさいますか。 | お温めいたしますか。 | 温めますか。 | こちら温めましょうか。
    answers: [heat-please, basics.yes-please, basics.no-thank-you]
  - id: heat-please
    by: visitor
    act: request
    en: Could you heat this up? | Please warm it up. | Can you microwave this? | Heat it up, please. | Can you heat it up? | Can you warm this up?
    ja: これを温めていただけますか。 | 温めてください。
    answers: [basics.certainly]
  - id: chopsticks-question
    by: staff
    act: ask
    en: Would you like chopsticks? | Do you need chopsticks?
    ja: お箸はお付けしますか。 | お箸はご利用ですか。 | 箸はいりますか。 | お箸はお使いになりますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: how-many-chopsticks
    by: staff
    act: ask
    en: How many pairs of chopsticks would you like? | How many sets of chopsticks do you need?
    ja: お箸は何膳お付けしますか。 | お箸は何膳ご利用ですか。 | お箸はいくつお付けしますか。
    answers: [basics.just-number]
  - id: spoon-question
    by: staff
    act: ask
    en: Would you like a spoon? | Do you need a spoon?
    ja: スプーンはお付けしますか。 | スプーンはご利用ですか。 | スプーンはいりますか。 | スプーンはお使いになりますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: amenity-question
    by: staff
    act: offer
    en: Would you like <amenity> with that? | Shall I include <amenity>?
    ja: <amenity>はお付けしますか。 | <amenity>をお付けしましょうか。 | <amenity>はお付けいたしますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: coupon-question
    by: staff
    act: ask
    en: Do you have a coupon? | Have you got any coupons?
    ja: クーポンはお持ちですか。 | クーポンはございますか。 | 割引券はお持ちですか。
    answers: [basics.here-you-are, dont-have-one]
  - id: use-coupon
    by: visitor
    act: ask
    en: Can I use this coupon? | Do you accept this coupon? | Is this coupon valid here?
    ja: このクーポンは使えますか。 | この割引券は使えますか。
    answers: [basics.possible, basics.not-possible]
  - id: ice-pack-question
    by: staff
    act: ask
    en: Would you like an ice pack? | Do you need an ice pack?
    ja: 保冷剤はお付けしますか。 | 保冷剤はご利用ですか。 | 保冷剤はいりますか。 | 保冷剤をお入れしましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: bag-separately
    by: staff
    act: ask
    en: Shall I put the hot and cold items in separate bags? | Do you want hot and cold things bagged separately?
    ja: 温かいものと冷たいものは袋をお分けしますか。 | 温かいものと冷たいものは別の袋にしますか。 | 冷たいものと温かいもの、袋を分けましょうか。 | 温かい商品と冷たい商品は分けてお入れしますか。
    answers: [separate-bags, same-bag, basics.yes-please]
  - id: separate-bags-question
    by: staff
    act: offer
    en: Would you like separate bags? | Shall I bag them separately?
    ja: 袋はお分けしますか。 | 袋を分けましょうか。 | 袋は別々にしますか。 | 別々の袋にお入れしますか。
    answers: [separate-bags, same-bag, basics.yes-please]
  - id: same-bag-question
    by: staff
    act: ask
    en: May I put them in the same bag? | Is the same bag all right?
    ja: 同じ袋にお入れしてよろしいですか。 | 袋はご一緒でよろしいですか。 | 袋は一緒でいいですか。
    answers: [same-bag, separate-bags]
  - id: no-point-card
    by: visitor
    act: answer
    en: I don't have a point card. | I don't have a loyalty card. | No point card. | I have no points card.
    ja: ポイントカードは持っていません。 | ポイントカードはありません。
  - id: dont-have-one
    by: visitor
    act: answer
    en: I don't have one. | I haven't got one. | I don't have it with me.
    ja: 持っていません。 | 持っていないです。
  - id: heat-food
    by: staff
    act: offer
    en: Would you like the <food> heated? | Shall I heat up the <food>?
    ja: <food>は温めますか。 | <food>を温めましょうか。 | <food>はお温めいたしますか。
    answers: [basics.yes-please, basics.no-thank-you, heat-please]
  - id: same-bag
    by: visitor
    act: answer
    en: You can put them in the same bag. | The same bag is fine. | All in one bag, please. | Put them together in one bag.
    ja: 同じ袋に入れて大丈夫です。 | 袋は一緒でいいです。
  - id: age-button
    by: staff
    act: request
    en: Please touch the screen to confirm that you're 20 or over. | Tap the screen to confirm you're at least 20.
    ja: 20歳以上であることの確認のため、画面のタッチをお願いいたします。 | 20歳以上でしたら画面をタッチしてください。 | 20歳以上の確認ボタンを押してください。 | 20歳以上の方は画面のボタンをお願いします。 | 20歳以上の年齢確認のタッチをお願いします。
  - id: age-confirm
    by: staff
    act: request
    en: Please press the age confirmation button. | Please confirm your age on the screen.
    ja: 年齢確認ボタンを押してください。 | 年齢確認ボタンをお願いします。 | 年齢確認のタッチをお願いします。
  - id: next-register
    by: staff
    act: request
    en: Please use the next register. | Please go to the next till.
    ja: お隣のレジをご利用ください。 | 隣のレジへどうぞ。 | 隣のレジにお願いします。 | お隣のレジへお回りください。
  - id: pay-over-there
    by: staff
    act: request
    en: Please pay over there. | You can pay over there.
    ja: お会計はあちらでお願いいたします。 | お会計はあちらです。 | お支払いはあちらでお願いします。
  - id: register-line
    by: visitor
    act: ask
    en: Is this the line for the register? | Is this the queue for the till? | Is this the line to pay?
    ja: これはレジの列ですか。 | レジに並ぶのはここですか。
    answers: [basics.yes, basics.no]
  - id: tape-ok
    by: staff
    act: ask
    en: Is a sticker instead of a bag all right? | May I put a sticker on it instead of using a bag?
    ja: 袋の代わりにシールでよろしいですか。 | 袋の代わりにテープでよろしいですか。 | 袋なしでテープでもいいですか。
    answers: [basics.thats-fine, bag-please]
  - id: as-is-ok
    by: staff
    act: ask
    en: Is it all right as it is? | Is it fine like this?
    ja: このままでよろしいですか。 | そのままでいいですか。 | そのままでよろしいでしょうか。
    answers: [basics.thats-fine, bag-please]
  - id: cut-tags
    by: staff
    act: offer
    en: Shall I cut off the tags? | Would you like the tags removed?
    ja: タグはお切りしますか。 | タグを外しましょうか。 | タグはお取りしますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: box-offer
    by: staff
    act: offer
    en: Shall I put it in a box? | Would you like it boxed?
    ja: 箱にお入れしますか。 | 箱に入れましょうか。 | お箱にお入れいたしましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: another-bag
    by: visitor
    act: request
    en: Could I have one more bag? | Can I get another bag? | Can I have an extra bag?
    ja: 袋をもう1枚いただけますか。 | 袋をもう一つください。
    answers: [basics.certainly, bag-costs]
  - id: gift-question
    by: staff
    act: ask
    en: Is this a gift? | Is it a present?
    ja: 贈り物でございますか。 | プレゼントですか。 | ギフト用ですか。 | プレゼント用でしょうか。 | 贈り物ですか。 | プレゼント用ですか。
    answers: [is-gift, for-myself, basics.yes, basics.no]
  - id: own-use-question
    by: staff
    act: ask
    en: Is this for your own use? | Is it for yourself?
    ja: ご自宅用ですか。 | ご自分用ですか。 | ご自宅用でよろしいですか。 | ご自身でお使いになりますか。
    answers: [for-myself, is-gift]
  - id: wrap-offer
    by: staff
    act: offer
    en: Would you like it wrapped? | Shall I wrap it for you?
    ja: お包みしましょうか。 | ラッピングはいかがなさいますか。 | ラッピングしますか。 | 包装しますか。 | ラッピングはご希望ですか。
    answers: [basics.yes-please, basics.no-thank-you, gift-wrap]
  - id: wrap-it
    by: visitor
    act: request
    en: Could you wrap it? | Can you wrap this up? | Please wrap it. | Can I have it wrapped?
    ja: 包んでいただけますか。 | 包装をお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: thanks-for-purchase
    by: staff
    act: thank
    en: Thank you for your purchase. | Thank you for shopping with us.
    ja: お買い上げありがとうございます。 | お買い上げありがとうございました。 | ご購入ありがとうございます。
  - id: is-gift
    by: visitor
    act: answer
    en: It's a gift. | It's a present. | This is for a gift. | I'm giving it as a present.
    ja: プレゼント用です。 | 贈り物用です。
  - id: for-myself
    by: visitor
    act: answer
    en: It's for myself. | It's for my own use. | I'm buying it for myself. | It's for personal use. | It's for me to use.
    ja: 自分用です。 | 自分で使います。
  - id: gift-wrap
    by: visitor
    act: request
    en: Could you gift-wrap it? | Can you wrap it as a gift? | Gift wrapping, please. | I'd like it gift-wrapped. | Can you gift-wrap this? | Could you wrap this as a present? | Can I have it gift-wrapped?
    ja: プレゼント用に包んでいただけますか。 | ラッピングをお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: wrap-fragile
    by: visitor
    act: request
    en: Could you wrap it so it won't break? | Please pack it so it doesn't break. | Can you wrap it to protect it? | Could you pack it safely?
    ja: 割れないように包んでいただけますか。 | 壊れないように梱包してください。
    answers: [basics.certainly]
  - id: remove-tag
    by: visitor
    act: request
    en: Could you take the price tag off? | Please remove the price tag. | Can you cut off the price tag?
    ja: 値札を外していただけますか。 | 値札を取ってください。
    answers: [basics.certainly]
  - id: ship-overseas
    by: visitor
    act: ask
    en: Do you ship overseas? | Do you ship internationally? | Do you offer overseas shipping? | Do you ship abroad?
    ja: 海外発送はしていますか。 | 海外への発送は行っていますか。
    answers: [ship-japan-only, basics.yes, basics.no]
  - id: send-overseas
    by: visitor
    act: ask
    en: Can you ship it overseas? | Can you send this abroad? | Can you ship this internationally? | Can this be shipped overseas?
    ja: これを海外に送っていただけますか。 | これは海外に発送できますか。
    answers: [basics.possible, ship-japan-only]
  - id: ship-to-country
    by: visitor
    act: ask
    en: Can you ship it to <country>? | Do you ship to <country>? | Can you send this to <country>?
    ja: <country>に発送できますか。 | <country>に送れますか。
    answers: [basics.possible, ship-japan-only]
  - id: deliver-to-hotel
    by: visitor
    act: ask
    en: Can you deliver it to my hotel? | Could you send this to my hotel? | Can I have it delivered to my hotel?
    ja: ホテルに届けていただけますか。 | ホテルまで配送できますか。
    answers: [basics.certainly, basics.not-possible]
  - id: ship-japan-only
    by: staff
    act: answer
    en: We only ship within Japan. | We only deliver inside Japan.
    ja: 配送は日本国内のみでございます。 | 国内配送のみです。 | 海外への発送はしておりません。 | 発送は国内だけです。
- task: tax-free
  subtask: eligibility
  title: {ja: 免税の条件, en: Who and what qualifies}
  critical: true
  phrases:
  - id: tax-free-question
    by: visitor
    act: ask
    en: Do you offer tax-free shopping? | Is this a tax-free shop? | Do you do tax-free? | Can I shop tax-free here? | Do you have tax-free shopping? | Is tax-free available? | Do you offer tax-free? | Is this store tax-free? | Do you have tax-free? | Can I do tax-free? | Do you do duty-free?
    ja: 免税で買い物できますか。 | ここは免税店ですか。
    answers: [tax-free-yes, tax-free-no, tax-free-minimum, basics.yes, basics.no]
  - id: tax-free-please
    by: visitor
    act: request
    en: I'd like to buy this tax-free. | Tax-free, please. | Can I get this tax-free? | I'd like the tax exemption. | Can I buy this tax-free? | I'd like tax-free, please.
    ja: 免税でお願いします。 | 免税で購入したいです。
    answers: [tax-free-passport, tax-free-no, basics.certainly]
  - id: item-tax-free
    by: visitor
    act: ask
    en: Is this item tax-free? | Is this eligible for tax-free? | Does this qualify for tax-free? | Is this tax-free?
    ja: これは免税の対象ですか。 | これは免税になりますか。
    answers: [item-eligible, item-not-eligible]
  - id: tax-free-offer
    by: staff
    act: ask
    en: Would you like to buy tax-free? | Do you want the tax exemption?
    ja: 免税をご利用になりますか。 | 免税にしますか。 | 免税はご希望ですか。 | 免税でのお会計ですか。
    answers: [tax-free-please, basics.yes-please, basics.no-thank-you]
  - id: tax-free-yes
    by: staff
    act: answer
    en: We offer tax-free shopping. | You can shop tax-free here.
    ja: 当店は免税に対応しております。 | 免税をご利用いただけます。 | 当店は免税店です。 | 当店では免税できます。
  - id: tax-free-no
    by: staff
    act: answer
    en: We don't offer tax-free shopping. | This isn't a tax-free shop.
    ja: 当店は免税に対応しておりません。 | 免税はやっていません。 | 当店は免税店ではありません。 | 免税のお取り扱いはございません。
  - id: minimum-question
    by: visitor
    act: ask
    en: How much do I need to spend for tax-free? | What's the minimum for tax-free? | What's the minimum purchase for a tax refund? | How much do I have to buy to get it tax-free? | What's the minimum amount for tax-free?
    ja: いくら以上買うと免税になりますか。 | 免税はいくらからですか。
    answers: [tax-free-minimum, basics.just-yen, tax-free-from]
  - id: tax-free-minimum
    by: staff
    act: inform
    en: Purchases of <yen> or more before tax qualify for tax-free. | Tax-free starts at <yen> before tax.
    ja: 税抜き<yen>以上のお買い上げで免税になります。 | 免税は税抜き<yen>からです。 | 税別<yen>以上で免税できます。 | 税抜き<yen>以上が免税の対象です。
  - id: tax-free-from
    by: staff
    act: answer
    en: Purchases of <yen> or more qualify for tax-free. | It's tax-free from <yen>.
    ja: <yen>以上のお買い上げで免税になります。 | <yen>以上で免税になります。 | 免税は<yen>からです。 | <yen>以上が免税の対象です。
  - id: short-of-minimum
    by: staff
    act: inform
    en: You need to spend <yen> more to qualify for tax-free. | You're <yen> short of the tax-free minimum.
    ja: あと<yen>のお買い上げで免税になります。 | 免税まであと<yen>です。 | 免税には<yen>足りません。 | あと<yen>で免税の対象になります。
  - id: item-eligible
    by: staff
    act: inform
    en: This item qualifies for tax-free. | This item can be bought tax-free.
    ja: こちらの商品は免税の対象でございます。 | これは免税対象です。 | この商品は免税になります。 | こちらは免税で購入できます。
  - id: item-not-eligible
    by: staff
    act: inform
    en: This item doesn't qualify for tax-free. | This item can't be bought tax-free.
    ja: こちらの商品は免税の対象外でございます。 | これは免税対象外です。 | この商品は免税になりません。 | こちらは免税で購入できません。
- task: tax-free
  subtask: procedure
  title: {ja: 免税の手続き, en: The procedure}
  critical: true
  phrases:
  - id: tax-free-passport
    by: staff
    act: request
    en: May I see your passport for the tax exemption? | I need your passport for tax-free.
    ja: 免税のお手続きのため、パスポートを拝見できますか。 | 免税にはパスポートが必要です。 | 免税なのでパスポートをお願いします。 | 免税手続きにパスポートを見せてください。
    answers: [basics.here-you-are, passport-at-hotel, copy-question]
  - id: have-passport
    by: staff
    act: ask
    en: Do you have your passport with you? | Have you got your passport?
    ja: パスポートはお持ちですか。 | パスポートを持っていますか。 | パスポートはございますか。
    answers: [basics.here-you-are, passport-at-hotel]
  - id: passport-at-hotel
    by: visitor
    act: answer
    en: My passport is at the hotel. | I left my passport at the hotel. | My passport's back at my hotel. | I've left my passport in the hotel.
    ja: パスポートはホテルに置いてきました。 | パスポートはホテルにあります。
  - id: copy-question
    by: visitor
    act: ask
    en: Can I use a copy of my passport? | Is a copy of my passport okay? | Do you accept a passport copy? | Will a photocopy of my passport do?
    ja: パスポートのコピーでも大丈夫ですか。 | パスポートのコピーは使えますか。
    answers: [original-needed, basics.thats-fine, basics.yes, basics.no]
  - id: original-needed
    by: staff
    act: answer
    en: We need your original passport. | We need the actual passport.
    ja: パスポートの原本が必要でございます。 | パスポートは原本をお願いします。 | パスポートの実物が必要です。 | パスポートは原本でないとお手続きできません。
  - id: no-entry-stamp
    by: staff
    act: inform
    en: We can't process tax-free without an entry stamp in your passport. | You need an entry stamp for tax-free.
    ja: パスポートに入国の証印がないと、免税のお手続きができません。 | 入国スタンプがないと免税できません。 | 免税には上陸許可のシールが必要です。 | 免税には入国のスタンプが必要です。 | 免税にはパスポートの入国スタンプが必要です。
  - id: refund-where
    by: visitor
    act: ask
    en: Where do I get my tax refund? | Where can I claim the tax back? | Where do I do the tax-free procedure? | Where do I go for the tax refund? | Where can I get a tax refund? | Where can I get my tax refund?
    ja: 免税の払い戻しはどこで受けられますか。 | 免税の手続きはどこでできますか。
    answers: [counter-on-floor, tax-off-here, refund-after-customs]
  - id: refund-how
    by: visitor
    act: ask
    en: What is the procedure for tax-free shopping? | How do I get the tax refund? | How does the tax refund work? | How do I claim the tax back? | How does tax-free work?
    ja: 免税の手続きはどうすればいいですか。 | 免税はどのように受けられますか。
    answers: [bring-to-counter, tax-off-here, refund-after-customs]
  - id: counter-on-floor
    by: staff
    act: answer
    en: The tax-free counter is on <floor>. | The tax refund desk is on <floor>.
    ja: 免税カウンターは<floor>にございます。 | 免税カウンターは<floor>です。 | 免税のお手続きは<floor>で承ります。 | 免税の窓口は<floor>にあります。 | 免税の手続きは<floor>で行っております。 | 免税手続きは<floor>でお願いします。
  - id: tax-off-here
    by: staff
    act: answer
    en: We'll take the tax off at this register. | The tax is deducted here at the till.
    ja: こちらのレジで消費税を差し引きます。 | このレジで税金を引きます。 | こちらのレジで免税価格になります。 | 消費税はこのレジでお引きします。
  - id: refund-after-customs
    by: staff
    act: inform
    en: The tax is refunded after customs checks your purchases when you leave Japan. | You get the tax back after the customs check on departure.
    ja: 消費税は、出国時に税関で購入品の確認を受けた後に返金されます。 | 出国時の税関確認の後に税金が戻ります。 | 出国の際に税関で確認されてから税金が返金されます。 | 消費税の返金は出国時の税関での確認後です。
  - id: bring-to-counter
    by: staff
    act: request
    en: Please take your purchases, receipt and passport to the tax-free counter. | Bring the goods, receipt and passport to the tax refund desk.
    ja: 商品とレシートとパスポートを免税カウンターへお持ちください。 | 商品、レシート、パスポートを持って免税カウンターへ行ってください。 | 免税カウンターにお品物とレシートとパスポートをお出しください。 | パスポートとレシートと商品を免税カウンターまでお願いします。
  - id: same-day-only
    by: staff
    act: inform
    en: Tax-free must be processed on the day of purchase. | You can only claim tax-free on the day you buy.
    ja: 免税のお手続きはご購入当日に限ります。 | 免税は購入当日のみです。 | 免税手続きは買った日しかできません。 | 免税はお買い上げ当日にお手続きください。
  - id: tax-refund-is
    by: staff
    act: inform
    en: Your tax refund is <yen>. | You get <yen> of tax back.
    ja: 消費税の返金額は<yen>でございます。 | 免税額は<yen>です。 | 税金を<yen>お返しします。 | 消費税分の<yen>が戻ります。
  - id: use-in-japan
    by: visitor
    act: ask
    en: Can I use my tax-free purchases in Japan? | Can I use these tax-free items before I leave Japan? | Is it okay to use tax-free goods while in Japan? | Am I allowed to use tax-free items in Japan?
    ja: 免税で買ったものを日本で使ってもいいですか。 | 免税品は日本国内で使えますか。
    answers: [do-not-open, do-not-consume, basics.yes, basics.no]
  - id: do-not-open
    by: staff
    act: request
    en: Please don't open this bag until you leave Japan. | Keep the bag sealed until you leave Japan.
    ja: 日本を出国するまで、この袋は開けないでください。 | 出国まで袋を開封しないでください。 | 日本国内では袋を開けないでください。 | この袋は出国するまで開封できません。
  - id: do-not-open-it
    by: staff
    act: request
    en: Please don't open it until you leave Japan. | Keep it sealed until you leave Japan.
    ja: 日本を出るまで開封しないでください。 | 出国するまで開けないでください。 | 日本を出国するまで開封しないでください。 | 日本国内では開封しないでください。
  - id: do-not-consume
    by: staff
    act: inform
    en: If you consume these in Japan, they won't be tax-free. | They aren't tax-free if you use them up in Japan.
    ja: 日本国内で消費されますと、免税になりません。 | 国内で消費すると免税の対象外です。 | 日本で消費した場合は免税されません。 | 国内で消費されると課税されます。
  - id: show-at-customs
    by: staff
    act: request
    en: Please show your passport at customs when you leave Japan. | Present your passport to customs on departure.
    ja: 出国の際に、税関でパスポートをご提示ください。 | 出国時に税関でパスポートを見せてください。 | 日本を出るときに税関へパスポートを提示してください。 | 出国時は税関でパスポートの提示をお願いします。
- task: returns
  subtask: returning
  title: {ja: 返品・交換, en: Returns and exchanges}
  critical: true
  phrases:
  - id: return-item
    by: visitor
    act: request
    en: I'd like to return this item. | I want to return this purchase. | I'd like to return something I bought. | I'd like to return this. | I want to return this. | Can I return this item?
    ja: この商品を返品したいのですが。 | 返品をお願いします。
    answers: [return-receipt, return-reason, no-returns, will-refund]
  - id: have-receipt-question
    by: staff
    act: ask
    en: Do you have the receipt? | Have you got your receipt?
    ja: レシートはお持ちですか。 | レシートを持っていますか。 | レシートはお持ちでしょうか。 | レシートはございますか。 | レシートはありますか。
    answers: [basics.here-you-are, no-receipt]
  - id: no-receipt
    by: visitor
    act: answer
    en: I don't have the receipt. | I haven't got the receipt. | I have no receipt.
    ja: レシートは持っていません。 | レシートはありません。
  - id: bought-yesterday
    by: visitor
    act: inform
    en: I bought this yesterday. | I bought it yesterday.
    ja: 昨日これを買いました。 | これは昨日買ったものです。
  - id: not-working
    by: visitor
    act: complain
    en: It doesn't work. | This isn't working. | It's not working properly.
    ja: うまく動きません。 | 作動しません。
  - id: sale-no-returns
    by: staff
    act: inform
    en: Sale items can't be returned. | No returns on sale items.
    ja: セール品は返品いただけません。 | セール品は返品できません。 | セール品の返品はお受けしておりません。 | セール商品は返品不可です。
  - id: exchange-item
    by: visitor
    act: request
    en: I'd like to exchange this item. | Can I exchange this item? | Can I swap this for another one? | I want to exchange something I bought. | I'd like to exchange this product. | Can I exchange this for another one?
    ja: この商品を交換したいのですが。 | 商品の交換をお願いします。
    answers: [return-receipt, will-replace, basics.certainly, basics.not-possible]
  - id: exchange-size
    by: visitor
    act: request
    en: Could I exchange this for a different size? | I'd like to swap this for another size. | I need to exchange it for another size. | Can I exchange this for a different size?
    ja: 別のサイズに交換していただけますか。 | サイズを交換したいです。
    answers: [return-receipt, check-stock, basics.certainly, basics.not-possible]
  - id: exchange-color
    by: visitor
    act: request
    en: Could I exchange this for a different color? | Can I exchange this for another color? | I'd like to swap this for another color.
    ja: 別の色に交換していただけますか。 | 色違いに替えたいです。
    answers: [basics.certainly, basics.not-possible, check-stock]
  - id: exchange-smaller
    by: visitor
    act: request
    en: Could I exchange this for a smaller size? | Can I swap it for a smaller one? | I'd like to exchange this for a smaller size.
    ja: 小さいサイズに交換していただけますか。 | 小さいサイズに替えたいです。
    answers: [basics.certainly, basics.not-possible, check-stock]
  - id: exchange-larger
    by: visitor
    act: request
    en: Could I exchange this for a larger size? | Can I swap it for a bigger one? | I'd like to exchange this for a bigger size.
    ja: 大きいサイズに交換していただけますか。 | 大きいサイズに替えたいです。
    answers: [basics.certainly, basics.not-possible, check-stock]
  - id: return-reason
    by: staff
    act: ask
    en: Why would you like to return it? | What's the reason for the return?
    ja: 返品の理由をお伺いできますか。 | どうして返品されるのですか。 | 返品の理由は何でしょうか。 | どのような理由でのご返品ですか。
    answers: [item-faulty, bought-wrong, too-big, too-small]
  - id: item-faulty
    by: visitor
    act: complain
    en: This item is defective. | This product is faulty. | The item I bought is defective. | There's something wrong with this product. | This item is faulty.
    ja: この商品は不良品です。 | 買った商品に不具合があります。
    answers: [will-replace, will-refund, return-receipt]
  - id: already-broken
    by: visitor
    act: complain
    en: It was already broken. | It was broken when I got it. | It was already damaged.
    ja: 最初から壊れていました。 | もともと壊れていました。
  - id: opened-no-returns
    by: staff
    act: inform
    en: Opened items can't be returned. | We can't take back opened items.
    ja: 開封済みの商品は返品いただけません。 | 開封済みの商品は返品できません。 | 開封後の返品はできません。
  - id: bought-wrong
    by: visitor
    act: answer
    en: I bought the wrong one. | I bought it by mistake. | I picked the wrong item. | I got the wrong product by mistake.
    ja: 間違えて買ってしまいました。 | 違う商品を買ってしまいました。
  - id: return-receipt
    by: staff
    act: ask
    en: Do you have the receipt for this purchase? | Have you got the receipt from when you bought it?
    ja: ご購入時のレシートはお持ちですか。 | 買ったときのレシートはありますか。 | お買い上げのレシートはございますか。 | 購入時のレシートを持っていますか。
    answers: [basics.here-you-are, basics.yes, basics.no]
  - id: return-within
    by: staff
    act: inform
    en: You can return it within <days> if it's unused. | Unused items can be returned within <days>.
    ja: 未使用でしたら、<days>以内は返品を承ります。 | 未使用なら<days>以内は返品できます。 | 返品は未使用で<days>以内に限ります。 | 使っていなければ<days>以内は返品可能です。
  - id: no-returns
    by: staff
    act: answer
    en: This item can't be returned. | We can't take this item back.
    ja: こちらの商品は返品いただけません。 | 返品はできません。 | 返品はお受けできかねます。 | こちらは返品不可です。 | 返品はお受けしておりません。
  - id: will-replace
    by: staff
    act: answer
    en: We'll replace it with a new one. | We'll exchange it for a new item.
    ja: 新しい商品と交換いたします。 | 新品と交換します。 | 新しいものにお取り替えします。 | 新品に交換させていただきます。 | 新しいものと交換いたします。 | 新しいものに交換します。 | 新しい商品とお取り替えいたします。
  - id: will-refund
    by: staff
    act: answer
    en: We'll refund the price of the item. | We'll give you your money back for the item.
    ja: 商品の代金を返金いたします。 | 商品代をお返しします。 | お品代を返金します。 | 商品代金を払い戻します。
