# Model-written.
version: 1
scene: money
title: {ja: お金と支払い, en: Money and paying}
sections:
- task: paying
  subtask: method
  title: {ja: 支払い方法, en: Ways to pay}
  critical: true
  phrases:
  - id: how-to-pay-q
    by: staff
    act: ask
    en: How would you like to pay? | How will you be paying?
    ja: お支払い方法はいかがなさいますか。 | お支払いはどうされますか。 | お支払い方法はどうなさいますか。 | 何でお支払いになりますか。 | お支払いはどのようになさいますか。 | お支払い方法はどうされますか。 | お支払いはいかがなさいますか。 | お支払い方法をお選びください。 | お支払い方法は何になさいますか。 | お支払いはどうなさいますか。
    answers: [pay-by]
  - id: cash-or-card
    by: staff
    act: ask
    en: Will that be cash or card? | Cash or card?
    ja: 現金とカード、どちらになさいますか。 | 現金ですか、カードですか。 | お支払いは現金ですか、カードですか。 | カードと現金のどちらでお支払いですか。
    answers: [pay-by]
  - id: pay-by
    by: visitor
    act: answer
    en: I'll pay by <payment>. | By <payment>, please. | I'd like to pay by <payment>. | I'll pay with <payment>. | <payment>, please. | I'll pay in <payment>. | I'd like to pay with <payment>. | I want to pay by <payment>. | I'll use my <payment>. | With <payment>, please. | I'll be paying by <payment>. | I'm paying with <payment>. | I'll put it on my <payment>. | On <payment>, please.
    ja: <payment>で払います。 | <payment>でお願いします。 | <payment>で支払います。
  - id: can-pay-by
    by: visitor
    act: ask
    en: Can I pay by <payment>? | Do you take <payment>? | Do you accept <payment>? | Can I use <payment>? | Can I pay with <payment>? | Can I use my <payment>? | Can I pay with a <payment>? | Can I use a <payment>? | Can I pay in <payment>? | Is it possible to pay by <payment>? | Could I pay by <payment>? | Is <payment> okay? | Do you take <payment> here? | Is <payment> accepted? | Can I pay using <payment>? | Do you guys take <payment>?
    ja: <payment>で払えますか。 | <payment>は使えますか。 | <payment>で支払いできますか。
    answers: [can-use, cannot-use, cash-only, basics.yes, basics.no]
  - id: can-use
    by: staff
    act: answer
    en: You can pay by <payment>. | We accept <payment>.
    ja: <payment>でお支払いいただけます。 | <payment>は使えます。 | <payment>をご利用いただけます。 | <payment>はご利用いただけます。 | <payment>も使えます。
  - id: confirm-payment
    by: staff
    act: ask
    en: You're paying by <payment>, is that correct? | By <payment>, right?
    ja: <payment>でのお支払いですね。 | お支払いは<payment>でよろしいですか。 | <payment>でお支払いですね。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: methods-here
    by: staff
    act: inform
    en: These are the payment methods we accept. | You can pay with any of these.
    ja: こちらのお支払い方法がご利用いただけます。 | 使えるお支払い方法はこちらです。
  - id: cannot-use
    by: staff
    act: answer
    en: I'm afraid you can't pay by <payment>. | We don't accept <payment>.
    ja: 申し訳ございませんが、<payment>はご利用いただけません。 | <payment>は使えません。 | <payment>には対応しておりません。 | <payment>でのお支払いはできません。
  - id: cash-only
    by: staff
    act: answer
    en: We only accept cash. | Cash only.
    ja: お支払いは現金のみでございます。 | 現金のみです。 | 現金だけです。 | 現金のみとなっております。 | 現金しか使えません。 | お支払いは現金のみです。 | 現金のみになります。 | 申し訳ございません、現金のみです。
  - id: cash-only-q
    by: visitor
    act: ask
    en: Is it cash only? | Do you only take cash? | Are you cash only?
    ja: 現金のみですか。 | 支払いは現金だけですか。
    answers: [cash-only, can-use]
  - id: which-cards
    by: visitor
    act: ask
    en: Which cards do you accept? | What credit cards do you take? | What cards can I use?
    ja: どのカードが使えますか。 | 使えるカードはどれですか。
    answers: [methods-here, can-use]
  - id: this-card-q
    by: visitor
    act: ask
    en: Can I use this card? | Do you take this card? | Will this card work?
    ja: このカードは使えますか。 | このカードで払えますか。
    answers: [basics.possible, card-unusable]
  - id: phone-pay-q
    by: visitor
    act: ask
    en: Can I pay with my phone? | Do you take mobile payments?
    ja: スマホで払えますか。 | スマホ決済はできますか。
    answers: [basics.possible, basics.not-possible]
  - id: two-cards
    by: visitor
    act: ask
    en: Can I use two cards? | Can we split it between two cards?
    ja: カードを二枚使えますか。 | 二枚のカードに分けて払えますか。
    answers: [basics.possible, basics.not-possible]
  - id: have-coupon
    by: visitor
    act: inform
    en: I have a coupon. | I've got a coupon with me.
    ja: クーポンを持っています。 | クーポンがあります。
  - id: no-cash-accepted
    by: staff
    act: answer
    en: We only take cashless payments. | We're cashless.
    ja: お支払いはキャッシュレスのみでございます。 | キャッシュレス決済のみです。 | 完全キャッシュレスです。 | キャッシュレス専用です。
  - id: which-methods
    by: visitor
    act: ask
    en: What payment methods do you accept? | How can I pay? | What forms of payment do you take? | What are the payment options? | What kinds of payment do you accept?
    ja: どの支払い方法が使えますか。 | 支払い方法は何がありますか。
    answers: [can-use, cash-only]
  - id: foreign-card-q
    by: visitor
    act: ask
    en: Can I use a card issued overseas? | Do you take foreign cards? | Do you accept international cards? | Will my foreign card work? | Does it take foreign cards? | Does it accept international cards? | Can I use a foreign card?
    ja: 海外発行のカードは使えますか。 | 外国のカードは使えますか。
    answers: [foreign-card-ok, foreign-card-no, basics.yes, basics.no]
  - id: foreign-card-ok
    by: staff
    act: answer
    en: Cards issued overseas are accepted. | You can use foreign cards.
    ja: 海外発行のカードもご利用いただけます。 | 海外のカードも使えます。 | 外国のカードでも大丈夫です。 | 海外のカードに対応しています。
  - id: foreign-card-no
    by: staff
    act: answer
    en: Cards issued overseas are not accepted. | You can't use foreign cards.
    ja: 海外発行のカードはご利用いただけません。 | 海外のカードは使えません。 | 外国のカードは使えません。 | 海外のカードには対応しておりません。
  - id: part-cash
    by: visitor
    act: ask
    en: Can I pay part in cash and the rest by card? | Can I split it between cash and card? | Can I use both cash and card? | Can I pay some in cash and some by card?
    ja: 一部を現金で、残りをカードで払えますか。 | 現金とカードを併用できますか。
    answers: [basics.possible, basics.not-possible, basics.yes, basics.no]
  - id: part-in-cash
    by: visitor
    act: ask
    en: Can I pay part in cash? | Can I pay some of it in cash? | Can I pay partly in cash?
    ja: 一部を現金で払えますか。 | 一部だけ現金でもいいですか。
    answers: [basics.possible, basics.not-possible]
  - id: get-cash
    by: visitor
    act: inform
    en: I'll go and withdraw some cash. | Let me go and withdraw some money.
    ja: 現金を下ろしてきます。 | お金を下ろしてきます。
  - id: no-cash
    by: visitor
    act: inform
    en: I don't have any cash. | I have no cash on me. | I'm out of cash. | I'm not carrying cash.
    ja: 現金を持っていません。 | 現金がありません。
  - id: only-card
    by: visitor
    act: inform
    en: I only have a card. | I've only got my card.
    ja: カードしか持っていません。 | カードしかありません。
  - id: not-enough-cash
    by: visitor
    act: inform
    en: I don't have enough cash. | I'm short of cash. | I haven't got enough cash on me. | I'm a bit short on cash.
    ja: 現金が足りません。 | 手持ちの現金が足りません。
  - id: pay-in-dollars
    by: visitor
    act: ask
    en: Can I pay in US dollars? | Do you take US dollars? | Can I use American dollars?
    ja: 米ドルで払えますか。 | 米ドルは使えますか。
    answers: [yen-only, basics.possible, basics.yes, basics.no]
  - id: dollars-q
    by: visitor
    act: ask
    en: Can I pay in dollars? | Do you take dollars? | Do you accept dollars?
    ja: ドルで払えますか。 | ドルは使えますか。
    answers: [basics.possible, yen-only]
  - id: yen-only
    by: staff
    act: answer
    en: We only accept Japanese yen. | Yen only.
    ja: お支払いは日本円のみでございます。 | 日本円のみです。 | 円しか使えません。 | 日本円だけとなっております。
  - id: where-to-pay
    by: visitor
    act: ask
    en: Where do I pay? | Where can I pay? | Where should I pay? | Where do we make the payment?
    ja: どこで払えばいいですか。 | 支払いはどこですか。
    answers: [basics.over-there, basics.right-here, pay-at-machine]
  - id: pay-now-q
    by: visitor
    act: ask
    en: Do I pay now? | Should I pay now? | Do I have to pay now? | Do I need to pay now?
    ja: 今払うのですか。 | 支払いは今ですか。
    answers: [basics.yes, pay-later]
  - id: pay-first-q
    by: visitor
    act: ask
    en: Do I pay first? | Should I pay first? | Do I pay in advance?
    ja: 先に払うのですか。 | 前払いですか。
    answers: [pay-first, pay-later]
  - id: may-pay-now
    by: visitor
    act: ask
    en: Can I pay now? | Is it okay to pay now?
    ja: 今払ってもいいですか。 | 今支払えますか。
    answers: [basics.possible, basics.not-possible]
  - id: pay-here-q
    by: visitor
    act: ask
    en: Do I pay here? | Can I pay here? | Should I pay here?
    ja: ここで払えばいいですか。 | 支払いはここですか。
    answers: [basics.yes, pay-at-register]
  - id: pay-when-q
    by: visitor
    act: ask
    en: When do I pay? | When should I pay?
    ja: いつ払えばいいですか。 | 支払いはいつですか。
    answers: [pay-first, pay-later]
  - id: may-pay-later
    by: visitor
    act: ask
    en: Can I pay later? | Is it okay to pay later? | Can I pay afterwards?
    ja: 後で払ってもいいですか。 | 後払いでもいいですか。
    answers: [pay-later, pay-first]
  - id: may-pay-day
    by: visitor
    act: ask
    en: Can I pay <day>? | Is it okay to pay <day>? | Can I settle the bill <day>?
    ja: <day>払ってもいいですか。 | 支払いは<day>でもいいですか。
    answers: [basics.possible, basics.not-possible]
  - id: want-to-pay
    by: visitor
    act: request
    en: I'd like to pay. | I'm ready to pay. | I'd like to settle up. | I'd like to pay my bill. | Can we pay, please?
    ja: 支払いをお願いします。 | 支払いをしたいのですが。
  - id: pay-later
    by: staff
    act: answer
    en: You can pay later. | It's fine to pay later.
    ja: お支払いは後ほどで結構です。 | お支払いは後で結構です。 | お会計は後で大丈夫です。
  - id: pay-on-leaving
    by: staff
    act: answer
    en: Please pay when you leave. | You pay on your way out.
    ja: お帰りの際にお支払いください。 | お会計はお帰りの際にお願いします。
  - id: pay-at-register
    by: staff
    act: request
    en: Please pay at the register. | You pay at the cash register.
    ja: お会計はレジでお願いいたします。 | レジでお支払いください。 | お支払いはレジでお願いします。 | お会計はレジにてお願いいたします。
  - id: pay-separately
    by: visitor
    act: ask
    en: Can we pay separately? | We'd like to pay separately. | Separate checks, please. | Can we have separate bills? | We'll pay separately.
    ja: 別々に払えますか。 | 会計は別々でお願いします。
    answers: [basics.possible, no-separate]
  - id: split-bill
    by: visitor
    act: ask
    en: Can we split the bill? | Can we split the check? | We'd like to split the bill. | Can you split the bill?
    ja: 会計を分けられますか。 | 割り勘にできますか。
    answers: [basics.possible, no-separate]
  - id: together-q
    by: staff
    act: ask
    en: Are you paying together? | Is that all on one bill?
    ja: お会計はご一緒でよろしいですか。 | お会計はご一緒ですか。 | お支払いはご一緒でよろしいでしょうか。
    answers: [pay-together, pay-separately]
  - id: separately-q
    by: staff
    act: ask
    en: Would you like to pay separately? | Are you paying separately?
    ja: お会計は別々になさいますか。 | お支払いは別々ですか。
    answers: [pay-separately, pay-together]
  - id: pay-together
    by: visitor
    act: answer
    en: We'll pay together. | One bill, please.
    ja: 会計は一緒でお願いします。 | まとめて払います。
  - id: no-separate
    by: staff
    act: answer
    en: We can't split the bill. | We don't do separate checks.
    ja: 別々のお会計は承っておりません。 | 個別会計はできません。 | お会計は分けられません。
  - id: pay-at-machine
    by: staff
    act: request
    en: Please pay at the machine. | Use the machine to pay.
    ja: お支払いは精算機でお願いいたします。 | 精算機でお支払いください。 | 機械でお支払いください。 | 自動精算機でお願いします。 | お支払いは機械でお願いします。
    answers: [basics.i-see]
  - id: pay-first
    by: staff
    act: request
    en: Please pay in advance. | Payment is up front.
    ja: 前払いでお願いいたします。 | 先にお支払いをお願いします。 | 前払いです。 | お会計は先払いです。 | 先にお会計をお願いします。 | お支払いは前払いとなっております。 | 先払いでお願いします。
    answers: [basics.i-see]
- task: paying
  subtask: card
  title: {ja: カードでの支払い, en: Paying by card}
  critical: true
  phrases:
  - id: insert-card
    by: staff
    act: request
    en: Please insert your card. | Put your card in here.
    ja: カードを差し込んでください。 | カードをお入れください。 | こちらにカードを挿入してください。 | カードをこちらに差してください。
    answers: [basics.i-see]
  - id: tap-card
    by: staff
    act: request
    en: Please tap here to pay. | Tap here to pay.
    ja: こちらにタッチしてお支払いください。 | こちらにかざしてお支払いください。 | お支払いはこちらにタッチをお願いします。
    answers: [basics.i-see]
  - id: tap-here
    by: staff
    act: request
    en: Please tap here. | Touch it here, please.
    ja: こちらにタッチしてください。 | こちらにかざしてください。 | ここにタッチをお願いします。
  - id: tap-card-here
    by: staff
    act: request
    en: Please tap your card here. | Hold your card over here.
    ja: こちらにカードをかざしてください。 | こちらにカードをタッチしてください。
  - id: yen-ok-q
    by: staff
    act: ask
    en: Is it all right to pay in Japanese yen? | Would you like to pay in yen?
    ja: 日本円でのお支払いでよろしいですか。 | 円でよろしいですか。
    answers: [in-yen, in-home-currency]
  - id: where-tap
    by: visitor
    act: ask
    en: Where do I tap? | Where should I tap my card?
    ja: どこにタッチすればいいですか。 | どこにかざせばいいですか。
    answers: [tap-here]
  - id: where-insert
    by: visitor
    act: ask
    en: Where do I insert my card? | Where do I put my card?
    ja: カードはどこに入れればいいですか。 | カードはどこに差しますか。
    answers: [insert-card]
  - id: insert-or-tap
    by: visitor
    act: ask
    en: Do I insert it or tap? | Should I tap or insert?
    ja: 差し込みますか、タッチしますか。 | タッチですか、差し込みですか。
    answers: [insert-card, tap-here]
  - id: insert-fully
    by: staff
    act: request
    en: Please insert your card all the way. | Push the card all the way in.
    ja: カードを奥まで差し込んでください。 | カードを奥までお入れください。
  - id: swipe
    by: staff
    act: request
    en: Please swipe your card. | Swipe the card, please.
    ja: カードをスライドしてください。 | カードを通してください。
  - id: wrong-way
    by: staff
    act: inform
    en: The card is the wrong way round. | Your card is facing the wrong way.
    ja: カードの向きが逆でございます。 | カードの向きが逆です。 | カードの向きが違います。
  - id: leave-card-in
    by: staff
    act: request
    en: Please don't remove your card yet. | Leave your card in for now.
    ja: カードはまだ抜かないでください。 | カードは差したままにしてください。
  - id: press-color
    by: staff
    act: request
    en: Please press the <color> button. | Push the <color> button.
    ja: <color>のボタンを押してください。 | <color>のボタンをお願いします。
  - id: wrong-pin
    by: staff
    act: inform
    en: The PIN is incorrect. | That's the wrong PIN.
    ja: 暗証番号が違います。 | 暗証番号が違うようです。 | 暗証番号が間違っています。
  - id: no-pin
    by: visitor
    act: inform
    en: My card doesn't have a PIN. | There's no PIN on this card.
    ja: このカードには暗証番号がありません。 | 暗証番号は設定していません。
  - id: error
    by: staff
    act: inform
    en: There was an error. | An error came up.
    ja: エラーが出てしまいました。 | エラーになりました。
  - id: cant-read-card
    by: staff
    act: inform
    en: It can't read the card. | The card isn't being read.
    ja: カードが読み取れません。 | カードを読み込めません。
  - id: other-card
    by: visitor
    act: offer
    en: Let me try a different card. | I'll try another card. | I'll use a different card.
    ja: 別のカードで試してみます。 | ほかのカードを使います。
  - id: have-other-card
    by: visitor
    act: answer
    en: I have another card. | I've got a different card.
    ja: 別のカードがあります。 | ほかのカードを持っています。
  - id: charged-q
    by: visitor
    act: ask
    en: Was I charged? | Has my card been charged? | Did you charge my card?
    ja: 請求されましたか。 | カードに請求されていますか。
    answers: [not-charged, payment-done]
  - id: not-charged
    by: staff
    act: answer
    en: You haven't been charged. | No charge was made.
    ja: ご請求はされておりません。 | 請求はされておりません。 | 決済はされていません。
  - id: void
    by: staff
    act: inform
    en: I'll cancel the payment. | We'll void the transaction.
    ja: 決済を取り消します。 | お支払いを取り消しいたします。
  - id: your-copy
    by: staff
    act: inform
    en: This is your copy. | Here is your copy.
    ja: こちらがお客様のお控えでございます。 | こちらがお控えです。 | お控えです。
  - id: choose-currency
    by: staff
    act: request
    en: Please choose a currency. | Select your currency, please.
    ja: 通貨をお選びください。 | 通貨を選択してください。
    answers: [in-yen, in-home-currency]
  - id: tap-again
    by: staff
    act: request
    en: Please tap again. | Touch it once more, please.
    ja: もう一度タッチしてください。 | もう一度かざしてください。 | もう一度タッチをお願いします。
  - id: press-screen
    by: staff
    act: request
    en: Please touch the screen. | Please tap the screen.
    ja: 画面をタッチしてください。 | 画面を押してください。 | 画面のタッチをお願いします。
  - id: take-card
    by: staff
    act: ask
    en: May I take your card? | May I have your card?
    ja: カードをお預かりしてもよろしいですか。 | カードをお預かりします。 | カードをお借りします。
    answers: [basics.here-you-are]
  - id: take-credit-card
    by: staff
    act: ask
    en: May I take your credit card? | May I have your credit card?
    ja: クレジットカードをお預かりしてもよろしいですか。 | クレジットカードをお願いします。 | クレジットカードをお預かりします。
    answers: [basics.here-you-are]
  - id: card-back
    by: staff
    act: inform
    en: Here is your card back. | I'm returning your card.
    ja: カードをお返しいたします。 | カードのお返しです。 | カードのお返しでございます。
  - id: card-and-receipt
    by: staff
    act: inform
    en: Here are your card and receipt. | Your card and your receipt.
    ja: カードとレシートのお返しでございます。 | カードとレシートです。 | カードとレシートをお返しします。
  - id: can-tap
    by: visitor
    act: ask
    en: Can I tap to pay? | Do you take contactless? | Can I use contactless payment? | Can I just tap my card? | Can I tap? | Can I tap my card? | Is contactless okay? | Do you do contactless?
    ja: タッチ決済はできますか。 | タッチ決済は使えますか。
    answers: [tap-card, no-contactless, basics.yes, basics.no]
  - id: no-contactless
    by: staff
    act: answer
    en: Contactless payment isn't available. | You can't tap to pay.
    ja: タッチ決済はご利用いただけません。 | タッチ決済は使えません。 | タッチ決済には対応していません。 | タッチでのお支払いはできません。
  - id: enter-pin
    by: staff
    act: request
    en: Please enter your PIN. | Type in your PIN, please.
    ja: 暗証番号を入力してください。 | 暗証番号をお願いします。 | 暗証番号のご入力をお願いします。 | 暗証番号を押してください。
    answers: [basics.i-see, forgot-pin]
  - id: forgot-pin
    by: visitor
    act: inform
    en: I don't know my PIN. | I forgot my PIN. | I can't remember my PIN. | I don't remember the PIN. | I don't know the PIN. | I forgot my PIN number.
    ja: 暗証番号がわかりません。 | 暗証番号を忘れました。
    answers: [basics.sign-here]
  - id: sign-instead
    by: visitor
    act: ask
    en: Can I sign instead? | Can I just sign? | Is a signature okay? | Could I sign for it instead? | Can I sign for it instead?
    ja: 代わりにサインでもいいですか。 | サインでもいいですか。
    answers: [basics.sign-here, basics.not-possible, basics.yes, basics.no]
  - id: remove-card
    by: staff
    act: request
    en: Please remove your card. | You can take your card out.
    ja: カードをお取りください。 | カードを抜いてください。 | カードをお抜きください。 | カードを抜いていただいて大丈夫です。
  - id: one-payment-q
    by: staff
    act: ask
    en: Would you like to pay in a single payment? | Is one payment all right?
    ja: お支払いは一括でよろしいですか。 | 一括でよろしいですか。 | 一回払いでよろしいですか。 | ご一括でよろしいでしょうか。 | お支払いは一回でよろしいですか。
    answers: [one-payment, basics.yes]
  - id: one-payment
    by: visitor
    act: answer
    en: In a single payment, please. | One payment, please. | No installments.
    ja: 一括でお願いします。 | 一回払いでお願いします。
  - id: which-currency
    by: staff
    act: ask
    en: Would you like to pay in yen or in your own currency? | Yen or your home currency?
    ja: 日本円と自国の通貨、どちらでお支払いになりますか。 | 円建てと外貨建て、どちらになさいますか。 | 日本円ですか、自国通貨ですか。 | お支払いは円とカードの通貨のどちらにしますか。
    answers: [in-yen, in-home-currency]
  - id: yen-or-dollars
    by: staff
    act: ask
    en: Would you like to pay in yen or dollars? | Yen or dollars?
    ja: 円とドル、どちらでお支払いになりますか。 | 円とドル、どちらになさいますか。 | 円ですか、ドルですか。
    answers: [in-yen, in-home-currency]
  - id: in-yen
    by: visitor
    act: answer
    en: In yen, please. | I'll pay in yen. | Charge me in yen. | Japanese yen, please. | Yen is fine. | Yen, please.
    ja: 日本円でお願いします。 | 円で払います。
  - id: in-home-currency
    by: visitor
    act: answer
    en: In my own currency, please. | I'll pay in my home currency. | Charge me in my own currency. | My home currency, please.
    ja: 自国の通貨でお願いします。 | 自分の国の通貨で払います。
  - id: card-declined
    by: staff
    act: inform
    en: Your card didn't go through. | Your card was declined.
    ja: カードが通りませんでした。 | このカードは通らないようです。 | カードの承認が下りませんでした。 | カードが決済できませんでした。
    answers: [try-again, try-other-card]
  - id: card-unusable
    by: staff
    act: inform
    en: It seems this card can't be used. | We can't accept this card.
    ja: こちらのカードはご利用いただけないようです。 | このカードは使えないようです。 | このカードは使えません。
  - id: my-card-declined
    by: visitor
    act: complain
    en: My card was declined. | My card didn't go through. | My card got rejected. | My card has been declined.
    ja: 私のカードが通りませんでした。 | カードが拒否されました。
  - id: insufficient
    by: staff
    act: inform
    en: The balance is insufficient. | There isn't enough balance.
    ja: 残高が不足しております。 | 残高が足りません。 | 残高不足です。
  - id: other-card-q
    by: staff
    act: ask
    en: Do you have another card? | Have you got a different card?
    ja: ほかのカードはお持ちですか。 | 別のカードはありますか。 | ほかのカードはございますか。 | 違うカードをお持ちでしょうか。
    answers: [try-other-card, basics.no, basics.yes]
  - id: try-other-card
    by: visitor
    act: request
    en: Please try this card. | Try this card instead. | Can you try this card? | Let's try this card.
    ja: このカードで試してください。 | こちらのカードでお願いします。
    answers: [basics.certainly]
  - id: try-this-one
    by: visitor
    act: request
    en: Could you try this one? | Can you try this one instead? | Try this one.
    ja: こちらで試していただけますか。 | これで試してください。
  - id: try-again
    by: visitor
    act: request
    en: Could you try the card again? | Please run the card again. | Can you try my card one more time? | Try the card once more, please.
    ja: もう一度カードを試していただけますか。 | もう一回カードを通してください。
    answers: [basics.certainly]
  - id: show-code
    by: staff
    act: request
    en: Please show me your payment code. | Let me scan your payment code.
    ja: お支払い用のコードをお見せください。 | 決済画面のバーコードを見せてください。 | 支払いコードをご提示ください。 | 決済コードを読み取らせてください。
    answers: [basics.here-you-are]
  - id: payment-done-q
    by: visitor
    act: ask
    en: Did the payment go through? | Is the payment complete? | Was the payment successful? | Has my payment gone through?
    ja: 支払いは完了しましたか。 | 決済できましたか。
    answers: [payment-done, card-declined, basics.yes, basics.no]
  - id: payment-done
    by: staff
    act: inform
    en: Your payment is complete. | The payment went through.
    ja: お支払いが完了いたしました。 | 決済が完了しました。 | お支払いは完了です。 | 決済できました。
- task: paying
  subtask: cash
  title: {ja: 金額とおつり, en: Totals and change}
  critical: true
  phrases:
  - id: total-q
    by: visitor
    act: ask
    en: How much is it altogether? | What's the total? | How much in total? | How much do I owe you? | How much is the total? | How much is it in total? | What does it come to? | How much do I owe? | What do I owe you? | How much is everything? | How much is the bill? | What's my total? | How much is it all together?
    ja: 全部でいくらですか。 | 合計はいくらですか。
    answers: [total-is, basics.just-yen]
  - id: is-total-q
    by: visitor
    act: ask
    en: Is that the total? | Is that the total price?
    ja: それが合計金額ですか。 | それで全部の金額ですか。
    answers: [basics.yes, basics.no]
  - id: for-both-q
    by: visitor
    act: ask
    en: Is that for both of us? | Is that the price for both of us?
    ja: それは二人分ですか。 | 二人分の料金ですか。
    answers: [basics.yes, basics.no]
  - id: price-for-people
    by: staff
    act: answer
    en: It's <yen> for <people>. | For <people>, it comes to <yen>.
    ja: <people>様で<yen>でございます。 | <people>で<yen>です。
  - id: total-is
    by: staff
    act: answer
    en: The total is <yen>. | That comes to <yen> altogether.
    ja: 合計で<yen>でございます。 | お会計は<yen>です。 | 全部で<yen>です。 | 合計<yen>になります。 | お会計は<yen>になります。 | 合計<yen>です。 | お会計は<yen>でございます。 | 全部で<yen>になります。 | 本日のお会計は<yen>です。 | 合計金額は<yen>です。 | お支払いは<yen>になります。 | ご請求額は<yen>です。 | お会計、<yen>頂戴いたします。 | 合わせて<yen>です。 | お支払い金額は<yen>でございます。
  - id: tax-included-q
    by: visitor
    act: ask
    en: Is tax included? | Does that include tax? | Is tax included in the price? | Is that with tax? | Does the price include tax? | Does this include tax?
    ja: 税込みですか。 | 税金は含まれていますか。
    answers: [tax-included, tax-excluded]
  - id: tax-included
    by: staff
    act: answer
    en: Tax is included. | The price includes tax.
    ja: 税込みでございます。 | 税込みです。 | 税込み価格です。 | 消費税は含まれております。 | 税込みの金額です。
  - id: tax-excluded
    by: staff
    act: answer
    en: Tax is not included. | The price is before tax.
    ja: 税別でございます。 | 税抜きです。 | 税抜き価格です。 | 消費税は含まれておりません。
  - id: tax-extra
    by: staff
    act: inform
    en: Consumption tax is charged separately. | Sales tax is extra.
    ja: 消費税が別途かかります。 | 別途消費税をいただきます。
  - id: with-tax
    by: staff
    act: inform
    en: It's <yen> including tax. | <yen> with tax.
    ja: 税込みで<yen>でございます。 | 税込み<yen>です。 | 税込みで<yen>になります。
  - id: service-charge-q
    by: visitor
    act: ask
    en: Is there a service charge? | Do you charge for service? | Is there a service fee?
    ja: サービス料はかかりますか。 | サービス料はありますか。
    answers: [basics.yes, basics.no]
  - id: extra-charge-q
    by: visitor
    act: ask
    en: Is there an extra charge? | Does it cost extra? | Is that extra? | Do I have to pay extra? | Is there an additional fee?
    ja: 追加料金はかかりますか。 | 別料金ですか。
    answers: [extra-charge, hotel.extra-charge, hotel.nothing-more-to-pay]
  - id: extra-charge
    by: staff
    act: answer
    en: There is an extra charge. | It costs extra.
    ja: 追加料金がかかります。 | 別料金になります。 | 別途料金がかかります。 | 追加料金が発生いたします。 | 別途料金が必要です。
  - id: expensive
    by: visitor
    act: complain
    en: That's too expensive. | It's too pricey.
    ja: 高すぎます。 | 値段が高すぎます。
  - id: discount-q
    by: visitor
    act: ask
    en: Is there a discount? | Do you have any discounts? | Do you offer a discount?
    ja: 割引はありますか。 | 何か割引はありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: point-card-q
    by: staff
    act: ask
    en: Do you have a loyalty card? | Do you have a points card?
    ja: ポイントカードはお持ちですか。 | ポイントカードはございますか。 | ポイントカードはありますか。
    answers: [basics.yes, basics.no]
  - id: write-amount
    by: visitor
    act: request
    en: Could you write down the amount? | Please write the price down. | Can you write down how much it is? | Would you write the amount for me?
    ja: 金額を書いていただけますか。 | 値段を書いてください。
    answers: [basics.certainly]
  - id: money-on-tray
    by: staff
    act: request
    en: Please put the money on the tray. | Place your money in the tray, please.
    ja: お金はトレーに置いてください。 | 代金はトレーにお願いします。 | こちらのトレーにお金をお置きください。 | お金はこちらのトレーにお願いします。
    answers: [basics.i-see]
  - id: money-in-machine
    by: staff
    act: request
    en: Please put your money in this machine. | Insert the money into the machine.
    ja: こちらの機械にお金をお入れください。 | こちらの機械にお金を入れてください。 | お金は機械に入れてください。
  - id: received
    by: staff
    act: inform
    en: I've received <yen> from you. | That's <yen> received.
    ja: <yen>お預かりいたします。 | <yen>お預かりします。 | <yen>からお預かりします。 | <yen>のお預かりです。
  - id: exact-amount
    by: staff
    act: inform
    en: That's the exact amount. | That's exactly the right money.
    ja: ちょうど頂戴いたします。 | ちょうどいただきます。 | ちょうどお預かりします。 | ちょうどのお預かりです。
  - id: your-change
    by: staff
    act: inform
    en: Your change is <yen>. | Here's <yen> in change.
    ja: <yen>のお返しでございます。 | <yen>のおつりです。 | おつりは<yen>です。 | <yen>のお返しになります。 | <yen>のお返しです。
  - id: here-is-change
    by: staff
    act: inform
    en: Here is your change. | This is your change.
    ja: おつりでございます。 | こちらおつりです。 | おつりのお返しです。
  - id: forgot-change
    by: staff
    act: inform
    en: You've forgotten your change. | You left your change.
    ja: おつりをお忘れです。 | おつりをお忘れですよ。
  - id: too-much-change
    by: visitor
    act: inform
    en: You gave me too much change. | This is too much change. | I got too much change.
    ja: おつりが多いです。 | おつりが多すぎます。
  - id: keep-change
    by: visitor
    act: offer
    en: Keep the change. | You can keep the change. | I don't need the change.
    ja: おつりは取っておいてください。 | おつりはいりません。
    answers: [no-tips, basics.thank-you]
  - id: short-by
    by: staff
    act: inform
    en: You're <yen> short. | I need another <yen>.
    ja: <yen>足りないようです。 | <yen>足りません。 | <yen>不足しています。 | あと<yen>足りません。
  - id: yen-more
    by: staff
    act: request
    en: Another <yen>, please. | I need <yen> more.
    ja: あと<yen>お願いいたします。 | あと<yen>いただけますか。
  - id: have-change-q
    by: visitor
    act: ask
    en: Do you have change? | Have you got change?
    ja: おつりはありますか。 | おつりは用意できますか。
    answers: [basics.yes, basics.no]
  - id: change-and-receipt
    by: staff
    act: inform
    en: Here are your change and receipt. | Your change and your receipt.
    ja: おつりとレシートでございます。 | お釣りとレシートです。 | レシートとおつりです。
  - id: no-change-received
    by: visitor
    act: complain
    en: I didn't get my change. | I haven't received my change.
    ja: おつりをもらっていません。 | おつりを受け取っていません。
  - id: gave-you
    by: visitor
    act: inform
    en: I gave you <yen>. | I handed you <yen>.
    ja: <yen>お渡ししました。 | <yen>渡しました。
  - id: only-bills
    by: staff
    act: inform
    en: Only <yen> bills can be used. | It only takes <yen> notes.
    ja: <yen>札のみご利用いただけます。 | <yen>札のみ使えます。 | <yen>札しか使えません。
  - id: takes-bills-q
    by: visitor
    act: ask
    en: Can I use bills? | Does the machine take bills? | Does it take notes?
    ja: お札は使えますか。 | 紙幣は使えますか。
    answers: [only-bills, basics.yes, basics.no]
  - id: gives-change-q
    by: visitor
    act: ask
    en: Does it give change? | Does the machine give change?
    ja: おつりは出ますか。 | おつりは出てきますか。
    answers: [basics.yes, basics.no]
  - id: smaller-q
    by: staff
    act: ask
    en: Do you have any smaller bills or coins? | Do you have smaller bills or coins?
    ja: 細かいお金はお持ちですか。 | 細かいのはありますか。 | 細かいお金はございますか。 | もう少し細かいのはお持ちですか。
    answers: [nothing-smaller, basics.here-you-are]
  - id: nothing-smaller
    by: visitor
    act: answer
    en: I don't have any smaller bills or coins. | I have no small change. | I only have large bills. | I've only got big notes.
    ja: 細かいお金がありません。 | 大きいお札しかありません。
  - id: nothing-smaller-than
    by: visitor
    act: answer
    en: I don't have anything smaller. | I've got nothing smaller.
    ja: これより小さいのは持っていません。 | もっと小さいのはありません。
  - id: only-note
    by: visitor
    act: inform
    en: I only have a <yen> bill. | I only have a <yen> note. | All I have is a <yen> bill.
    ja: <yen>札しかありません。 | <yen>札しか持っていません。
  - id: break-yen
    by: visitor
    act: request
    en: Could you break a <yen> bill? | Can you break a <yen> note? | Can you change a <yen> bill? | Do you have change for <yen>? | Can you break <yen>? | Can I get change for <yen>?
    ja: <yen>札をくずしていただけますか。 | <yen>札を細かくしてもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: need-yen-coins
    by: visitor
    act: request
    en: I need some <yen> coins. | Can I get some <yen> coins? | Could I have <yen> coins? | Do you have any <yen> coins?
    ja: <yen>玉が欲しいのですが。 | <yen>玉をいただけますか。
    answers: [basics.certainly, basics.not-possible]
  - id: need-coins
    by: visitor
    act: request
    en: I need some coins. | Can I get some coins? | Could I have some coins?
    ja: 小銭が欲しいのですが。 | 小銭をいただけますか。
    answers: [basics.certainly, basics.not-possible]
  - id: smaller-bills
    by: visitor
    act: request
    en: In smaller bills, please. | Smaller bills, please. | Can I have smaller notes? | I'd like small bills.
    ja: 細かいお札でお願いします。 | 小さい額のお札でください。
  - id: in-notes
    by: visitor
    act: request
    en: In <yen> bills, please. | In <yen> notes, please. | Can I have it in <yen> bills?
    ja: <yen>札でお願いします。 | <yen>札でください。
  - id: into-yen-coins
    by: visitor
    act: request
    en: Could you change this into <yen> coins? | Can you change this for <yen> coins?
    ja: これを<yen>玉に替えていただけますか。 | これを<yen>玉にしてください。
    answers: [basics.certainly, basics.not-possible]
  - id: break-bill
    by: visitor
    act: request
    en: Could you break this bill? | Can you break this note? | Can I get change for this? | Could you change this into smaller money? | Can you break this bill?
    ja: このお札をくずしていただけますか。 | これを細かくしてもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: into-coins
    by: visitor
    act: request
    en: Could you change this into coins? | Can I get coins for this? | I need this in coins. | Could I have coins for this bill?
    ja: これを小銭に替えていただけますか。 | 硬貨に両替してください。
    answers: [basics.certainly, basics.not-possible]
  - id: no-tips
    by: staff
    act: inform
    en: There's no need to tip. | Tips aren't necessary.
    ja: チップは必要ございません。 | チップはいりません。 | チップは不要です。 | チップは結構です。
  - id: thought-enough
    by: staff
    act: answer
    en: The thought is more than enough. | I appreciate the thought.
    ja: お気持ちだけで十分でございます。 | お気持ちだけで十分です。 | お気持ちだけいただきます。
  - id: tip-q
    by: visitor
    act: ask
    en: Should I leave a tip? | Do I need to tip? | Is tipping expected? | Am I supposed to tip? | Should I tip? | Do people tip here?
    ja: チップは必要ですか。 | チップを渡したほうがいいですか。
    answers: [no-tips, basics.yes, basics.no]
- task: receipts
  subtask: problems
  title: {ja: 領収書と返金, en: Receipts and refunds}
  critical: true
  phrases:
  - id: receipt-please
    by: visitor
    act: request
    en: Could I have a receipt? | Receipt, please. | Can I get a receipt? | I need a receipt. | Can I have a receipt? | Can I have the receipt, please? | I'd like a receipt. | Could I get a receipt? | May I have a receipt?
    ja: 領収書をいただけますか。 | レシートをください。 | 領収書をお願いします。
    answers: [basics.certainly, here-is-receipt, receipt-name-q]
  - id: receipt-q
    by: staff
    act: ask
    en: Would you like a receipt? | Do you need a receipt?
    ja: レシートはご入用ですか。 | レシートはいりますか。 | 領収書は必要ですか。 | レシートはご利用ですか。 | レシートは必要ですか。 | 領収書はご入用ですか。 | レシートはご入り用ですか。 | 領収書はいかがなさいますか。 | レシートはどうされますか。
    answers: [basics.yes-please, basics.no-thank-you, no-receipt]
  - id: no-receipt
    by: visitor
    act: answer
    en: I don't need a receipt. | No receipt, thanks. | No need for a receipt. | No receipt, thank you.
    ja: レシートはいりません。 | レシートは不要です。
  - id: email-receipt
    by: visitor
    act: request
    en: Could you email me the receipt? | Can you send the receipt by email? | Can I get the receipt by email?
    ja: 領収書をメールで送っていただけますか。 | 領収書はメールでもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: here-is-receipt
    by: staff
    act: offer
    en: Here is your receipt. | This is your receipt.
    ja: こちらがレシートでございます。 | レシートです。 | こちら領収書です。 | レシートのお返しです。 | こちらレシートになります。 | レシートでございます。 | 領収書でございます。 | こちらが領収書になります。 | レシートをどうぞ。
  - id: receipt-name-q
    by: staff
    act: ask
    en: What name should I put on the receipt? | Who should I make the receipt out to?
    ja: 領収書のお宛名はいかがなさいますか。 | お宛名はどうされますか。 | 宛名はどうしますか。 | 領収書のお名前はどうなさいますか。 | お宛名はいかがいたしますか。
    answers: [receipt-name]
  - id: receipt-name
    by: visitor
    act: answer
    en: Please make it out to <name>. | Make the receipt out to <name>. | Put <name> on the receipt. | The name on the receipt should be <name>.
    ja: 宛名は<name>でお願いします。 | 領収書は<name>宛てにしてください。
  - id: name-blank
    by: visitor
    act: answer
    en: You can leave the name blank. | Leave the name blank.
    ja: 宛名は空欄で結構です。 | 宛名はなしでお願いします。
  - id: see-bill
    by: visitor
    act: request
    en: Could I see my bill? | Can I check the bill?
    ja: 請求書を見せていただけますか。 | 請求内容を確認できますか。
    answers: [basics.certainly, basics.not-possible]
  - id: bill-copy
    by: visitor
    act: request
    en: Could I have a copy of the bill? | Can I get a copy of my bill?
    ja: 請求書の控えをいただけますか。 | 請求書のコピーをください。
    answers: [basics.certainly, basics.not-possible]
  - id: invoice
    by: visitor
    act: request
    en: Could I have an invoice? | I need an invoice.
    ja: 請求書をいただけますか。 | 請求書を発行してもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: check-statement
    by: staff
    act: request
    en: Please check the statement. | Please look over the itemized bill.
    ja: 明細をご確認ください。 | こちらの明細をご確認ください。
  - id: check-again
    by: visitor
    act: request
    en: Could you check again? | Can you check it again? | Can you double-check? | Please check one more time.
    ja: もう一度確認していただけますか。 | 再確認をお願いします。
    answers: [basics.let-me-check]
  - id: thought-paid
    by: visitor
    act: complain
    en: I thought I had already paid. | I thought I already paid. | I thought it was prepaid.
    ja: もう支払ったと思っていました。 | 支払い済みだと思っていました。
  - id: our-mistake
    by: staff
    act: apologise
    en: We got the amount wrong. | We made a mistake with the amount.
    ja: 金額を間違えておりました。 | 金額が間違っておりました。
  - id: refund-difference
    by: staff
    act: inform
    en: We'll refund the difference. | We'll give you back the difference.
    ja: 差額をお返しいたします。 | 差額を返金します。
  - id: refund-in-cash
    by: staff
    act: inform
    en: We'll refund you in cash. | You'll get it back in cash.
    ja: 現金でお返しいたします。 | 現金で返金します。
  - id: itemized
    by: visitor
    act: request
    en: Could I have an itemized statement? | Can I see a breakdown of the charges? | I'd like an itemized bill. | Can I get a detailed bill?
    ja: 明細をいただけますか。 | 料金の内訳を見せてください。
    answers: [basics.certainly]
  - id: what-charge
    by: visitor
    act: ask
    en: What is this charge for? | What's this charge? | What is this fee? | What am I being charged for here?
    ja: これは何の料金ですか。 | この料金は何ですか。
    answers: [basics.let-me-check]
  - id: amount-wrong
    by: visitor
    act: complain
    en: I think the amount is wrong. | This amount doesn't look right. | The total seems to be wrong. | I don't think this amount is correct. | This amount looks wrong. | The amount is wrong. | I think there's a mistake on the bill. | The bill looks wrong. | I think the bill is wrong.
    ja: 金額が間違っていると思います。 | 金額が違うようです。
    answers: [basics.let-me-check]
  - id: change-wrong
    by: visitor
    act: complain
    en: I think the change is wrong. | You gave me the wrong change. | This change isn't right. | I got the wrong change.
    ja: おつりが間違っていると思います。 | おつりが違います。
    answers: [basics.let-me-check]
  - id: charged-twice
    by: visitor
    act: complain
    en: I was charged twice. | You charged me twice. | I've been double-charged. | The payment went through twice. | I've been charged twice.
    ja: 二重に請求されています。 | 二回請求されました。
    answers: [basics.let-me-check, will-refund]
  - id: think-charged-twice
    by: visitor
    act: complain
    en: I think I've been charged twice. | I think I was charged twice. | I think you charged me twice.
    ja: 二重に請求されていると思います。 | 二重に請求されたようです。
  - id: already-paid
    by: visitor
    act: inform
    en: I've already paid. | I paid already. | We already paid. | It's already been paid.
    ja: もう支払いました。 | 支払い済みです。
    answers: [basics.let-me-check]
  - id: paid-online
    by: visitor
    act: inform
    en: I've already paid online. | I paid online. | It was paid online. | I prepaid online.
    ja: オンラインで支払い済みです。 | もうネットで支払いました。
  - id: paid-at-booking
    by: visitor
    act: inform
    en: I paid when I booked. | I paid at the time of booking.
    ja: 予約のときに支払いました。 | 予約時に支払い済みです。
  - id: has-been-paid
    by: staff
    act: inform
    en: It has already been paid. | Your payment has already been made.
    ja: お支払いはお済みでございます。 | お支払いは済んでおります。 | お支払い済みです。 | お代はすでに頂戴しております。 | 事前決済済みです。 | お支払いは事前に頂いております。
  - id: refund-q
    by: visitor
    act: ask
    en: Can I get a refund? | I'd like a refund. | Can I get my money back? | Can you refund it? | I want my money back.
    ja: 返金していただけますか。 | 返金はできますか。
    answers: [will-refund-it, no-refund, will-refund]
  - id: will-refund-it
    by: staff
    act: answer
    en: We'll give you a refund. | We'll refund it.
    ja: ご返金いたします。 | 返金いたします。 | 返金させていただきます。 | 払い戻しいたします。
  - id: full-refund
    by: staff
    act: answer
    en: We'll give you a full refund. | We'll refund the full amount.
    ja: 全額ご返金いたします。 | 全額返金いたします。 | 全額お返しします。
  - id: no-refund
    by: staff
    act: answer
    en: We can't give a refund. | It's non-refundable.
    ja: ご返金はいたしかねます。 | 返金はできません。 | 払い戻しはできません。 | 返金には応じられません。
  - id: refund-when
    by: visitor
    act: ask
    en: When will I get the refund? | When will I get the money back? | When will the refund arrive?
    ja: 返金はいつになりますか。 | いつ返金されますか。
    answers: [basics.just-day, basics.just-date]
  - id: will-refund
    by: staff
    act: inform
    en: We'll refund <yen>. | You'll get a refund of <yen>.
    ja: <yen>を返金いたします。 | <yen>ご返金します。 | 返金額は<yen>です。 | <yen>を払い戻します。
  - id: refund-to-card
    by: staff
    act: inform
    en: The refund will go to your card. | We'll refund it to your card.
    ja: カードにご返金いたします。 | カードに返金します。 | ご返金はカードへのお戻しになります。 | 返金はカードに入ります。 | カードに返金されます。
- task: exchange
  subtask: currency
  title: {ja: 両替, en: Changing money}
  critical: true
  phrases:
  - id: exchange-money
    by: visitor
    act: request
    en: I'd like to exchange some money. | Can I change money here? | Do you exchange currency? | I want to exchange foreign currency. | I want to exchange money. | I'd like to change some money. | Can I exchange money here?
    ja: 外貨の両替をお願いします。 | ここで外貨の両替はできますか。
    answers: [how-much-exchange, no-exchange]
  - id: where-exchange
    by: visitor
    act: ask
    en: Where can I exchange money? | Where can I change money? | Where can I exchange currency? | Where do I go to change money?
    ja: 両替はどこでできますか。 | どこで両替できますか。
    answers: [basics.over-there, basics.just-floor]
  - id: exchange-at-q
    by: visitor
    act: ask
    en: Can I exchange money at the <facility>? | Can I change money at the <facility>?
    ja: <facility>で両替できますか。 | <facility>で両替はできますか。
    answers: [exchange-at, no-changing]
  - id: where-dollars
    by: visitor
    act: ask
    en: Where can I exchange dollars? | Where can I change dollars?
    ja: ドルはどこで両替できますか。 | ドルの両替はどこでできますか。
    answers: [exchange-at]
  - id: into-yen
    by: visitor
    act: request
    en: Please change this into yen. | I'd like to exchange this for yen. | Can you convert this to yen? | Could you change this to Japanese yen? | Can you change this into yen?
    ja: これを日本円に両替してください。 | 円に替えてください。
    answers: [basics.certainly]
  - id: dollars-to-yen
    by: visitor
    act: request
    en: I'd like to change dollars into yen. | Can I exchange dollars for yen? | Dollars to yen, please. | I want to convert dollars to yen.
    ja: ドルを円に両替したいのですが。 | ドルを円に替えてください。
    answers: [basics.certainly]
  - id: euros-to-yen
    by: visitor
    act: request
    en: I'd like to change euros into yen. | Can I exchange euros for yen? | Euros to yen, please. | I want to convert euros to yen.
    ja: ユーロを円に両替したいのですが。 | ユーロを円に替えてください。
    answers: [basics.certainly]
  - id: exchange-dollars
    by: visitor
    act: ask
    en: Can you exchange dollars? | Do you change dollars? | I'd like to exchange dollars.
    ja: ドルの両替はできますか。 | ドルを両替したいのですが。
    answers: [basics.possible, no-exchange]
  - id: how-many-yen
    by: visitor
    act: ask
    en: How many yen will I get? | How much is that in yen?
    ja: 日本円でいくらになりますか。 | 何円になりますか。
    answers: [basics.just-yen]
  - id: in-dollars-q
    by: visitor
    act: ask
    en: How much is that in dollars? | What's that in dollars?
    ja: ドルではいくらになりますか。 | 何ドルになりますか。
  - id: yen-to-dollars
    by: visitor
    act: request
    en: I'd like to change yen into dollars. | I'd like to change yen back to dollars.
    ja: 円をドルに両替したいのですが。 | 円をドルに戻したいです。
  - id: currency-not-handled
    by: staff
    act: answer
    en: We don't handle this currency. | We can't take this currency.
    ja: こちらの通貨はお取り扱いしておりません。 | この通貨は扱っておりません。
  - id: exchange-at
    by: staff
    act: answer
    en: You can change money at the <facility>. | They change money at the <facility>.
    ja: <facility>で両替できます。 | 両替は<facility>でできます。
  - id: fee-how-much
    by: visitor
    act: ask
    en: How much is the handling fee? | What's the commission? | How much is the commission?
    ja: 手数料はいくらですか。 | 手数料はいくらかかりますか。
    answers: [fee-is, no-fee]
  - id: no-exchange
    by: staff
    act: answer
    en: We don't exchange foreign currency. | We can't change foreign money here.
    ja: 外貨の両替は行っておりません。 | 外貨両替はしていません。 | こちらでは外貨の両替はできません。 | 外貨両替は扱っておりません。
  - id: no-changing
    by: staff
    act: answer
    en: We don't change money. | We don't offer money exchange.
    ja: 両替は行っておりません。 | 両替はできません。 | 両替はしておりません。 | 両替は承っておりません。 | こちらでは両替できません。
  - id: how-much-exchange
    by: staff
    act: ask
    en: How much would you like to exchange? | How much do you want to change?
    ja: おいくら両替なさいますか。 | いくら両替しますか。 | 両替の金額はおいくらですか。 | いくら分両替されますか。
    answers: [worth-of-yen]
  - id: worth-of-yen
    by: visitor
    act: answer
    en: I'd like <yen> worth. | <yen> worth, please. | I need <yen> worth. | Give me <yen> worth, please.
    ja: <yen>分お願いします。 | <yen>分ください。
  - id: rate-q
    by: visitor
    act: ask
    en: What's the exchange rate? | What's the rate of exchange? | Can you tell me the exchange rate? | What's the exchange rate today? | What's today's exchange rate? | What's your exchange rate?
    ja: 為替レートはいくらですか。 | レートを教えてください。
    answers: [rate-shown]
  - id: rate-shown
    by: staff
    act: answer
    en: This is today's exchange rate. | Here is today's rate.
    ja: 本日の為替レートはこちらでございます。 | 今日のレートはこちらです。 | こちらが本日のレートです。 | 本日のレートはこちらになります。
  - id: fee-q
    by: visitor
    act: ask
    en: Is there a handling fee? | Do you charge a commission? | Is there a transaction fee? | Is there any commission?
    ja: 手数料はかかりますか。 | 手数料はありますか。
    answers: [fee-is, no-fee, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: fee-is
    by: staff
    act: answer
    en: The handling fee is <yen>. | There's a commission of <yen>.
    ja: 手数料は<yen>でございます。 | 手数料が<yen>かかります。 | 手数料は<yen>です。 | 手数料として<yen>いただきます。
  - id: no-fee
    by: staff
    act: answer
    en: There is no handling fee. | There's no commission.
    ja: 手数料はかかりません。 | 手数料は無料です。 | 手数料はいただきません。 | 手数料はございません。
  - id: no-foreign-coins
    by: staff
    act: inform
    en: We can't exchange coins. | We only exchange banknotes.
    ja: 硬貨は両替できません。 | 両替は紙幣のみです。 | コインの両替はできません。 | 両替できるのはお札だけです。 | 硬貨の両替はしておりません。
  - id: check-amount
    by: staff
    act: request
    en: Please check the amount. | Please confirm the amount.
    ja: 金額をお確かめください。 | 金額のご確認をお願いします。 | 金額を確認してください。 | 金額をご確認ください。
    answers: [basics.thats-right, amount-wrong]
- task: bank
  subtask: atm
  title: {ja: 現金の引き出し, en: Cash machines}
  critical: true
  phrases:
  - id: withdraw-where
    by: visitor
    act: ask
    en: Where can I withdraw cash? | Where can I get cash? | Where can I take out money? | Where can I get some money out? | Where can I withdraw money?
    ja: 現金はどこで引き出せますか。 | お金はどこで下ろせますか。
    answers: [convenience-store-atm, basics.over-there]
  - id: convenience-store-atm
    by: staff
    act: answer
    en: You can withdraw cash at a convenience store ATM. | Use the ATM at a convenience store.
    ja: コンビニのATMで引き出せます。 | コンビニのATMで下ろせます。 | コンビニのATMをご利用ください。 | コンビニのATMでお引き出しいただけます。
  - id: atm-in-facility
    by: staff
    act: answer
    en: There is an ATM at the <facility>. | You'll find an ATM in the <facility>.
    ja: <facility>にATMがございます。 | <facility>にATMがあります。 | ATMは<facility>にあります。 | ATMは<facility>の中にございます。
  - id: atm-rejects
    by: visitor
    act: complain
    en: The ATM won't accept my card. | My card doesn't work in the ATM. | The cash machine rejected my card. | The ATM isn't taking my card. | The ATM didn't accept my card.
    ja: ATMでカードが使えません。 | ATMがカードを受け付けません。
    answers: [convenience-store-atm]
  - id: cant-withdraw
    by: visitor
    act: complain
    en: I can't withdraw money. | I can't get any cash out.
    ja: お金が引き出せません。 | 現金を下ろせません。
  - id: which-atm
    by: visitor
    act: ask
    en: Which ATMs take foreign cards? | Which ATMs take international cards?
    ja: 海外のカードが使えるATMはどれですか。 | どのATMで海外のカードが使えますか。
    answers: [convenience-store-atm]
  - id: atm-kept-card
    by: visitor
    act: complain
    en: The ATM kept my card. | The ATM swallowed my card. | My card is stuck in the cash machine. | The ATM didn't give my card back. | The ATM ate my card. | The ATM took my card. | My card is stuck in the ATM.
    ja: ATMからカードが出てきません。 | ATMにカードが吸い込まれました。
    answers: [basics.call-someone]
  - id: no-money-came
    by: visitor
    act: complain
    en: The money didn't come out. | No cash came out. | The machine didn't give me my money. | It didn't dispense any cash. | No money came out.
    ja: お金が出てきませんでした。 | 現金が出てきません。
    answers: [basics.call-someone]
  - id: contact-card-company
    by: staff
    act: request
    en: Please contact your card company. | Please call your card issuer.
    ja: カード会社にお問い合わせください。 | カード会社に連絡してください。 | カードの発行会社にご確認ください。 | カード会社へご連絡をお願いします。
    answers: [basics.i-see]
  - id: withdraw-limit-q
    by: visitor
    act: ask
    en: How much can I withdraw at a time? | What's the limit per withdrawal? | How much can I take out at once? | What's the most I can withdraw in one go?
    ja: 一回にいくらまで引き出せますか。 | 一回の引き出し限度額はいくらですか。
    answers: [withdraw-limit]
  - id: withdraw-limit
    by: staff
    act: answer
    en: You can withdraw up to <yen> at a time. | The limit is <yen> per withdrawal.
    ja: 一回につき<yen>までお引き出しいただけます。 | 一回<yen>まで下ろせます。 | 一回の限度額は<yen>です。 | 一度に<yen>まで引き出せます。
