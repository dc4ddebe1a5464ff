# Model-written.
version: 1
scene: allergies
title: {ja: アレルギー・食事制限, en: Allergies and diet}
sections:
- task: allergy
  subtask: telling
  title: {ja: アレルギーを伝える, en: Telling staff about an allergy}
  critical: true
  phrases:
  - id: any-allergies
    by: staff
    act: ask
    en: Do you have any food allergies? | Are you allergic to any foods?
    ja: 食物アレルギーはございますか。 | 食べ物のアレルギーはありますか。 | アレルギーのある食材はございますか。 | 食物アレルギーはお持ちですか。 | 食物アレルギーはありますか。 | 食べ物でアレルギーはございますか。
    answers: [allergic-to, allergic-to-two, have-food-allergy, no-allergies, basics.yes, basics.no]
  - id: allergies-q
    by: staff
    act: ask
    en: Do you have any allergies? | Are you allergic to anything?
    ja: アレルギーはございますか。 | アレルギーはありますか。 | アレルギーはお持ちですか。 | 何かアレルギーはございますか。
    answers: [no-allergies, allergic-to]
  - id: allergic-to-q
    by: staff
    act: ask
    en: Are you allergic to <allergen>? | Do you have an allergy to <allergen>?
    ja: <allergen>のアレルギーはございますか。 | <allergen>アレルギーはありますか。 | <allergen>のアレルギーをお持ちですか。
    answers: [allergic-to, not-allergic-to]
  - id: allergic-to-what
    by: staff
    act: ask
    en: What are you allergic to? | What allergies do you have?
    ja: 何のアレルギーをお持ちですか。 | 何のアレルギーですか。 | 何にアレルギーがありますか。 | どのようなアレルギーでしょうか。
    answers: [allergic-to, allergic-to-two, severely-allergic]
  - id: have-food-allergy
    by: visitor
    act: inform
    en: I have a food allergy. | I have food allergies. | I'm allergic to some foods. | I'm allergic to certain foods.
    ja: 食物アレルギーがあります。 | 食べ物のアレルギーがあります。
  - id: have-allergy
    by: visitor
    act: inform
    en: I have an allergy. | I have allergies. | I've got an allergy.
    ja: アレルギーがあります。 | アレルギーを持っています。
    answers: [allergic-to-what]
  - id: no-allergies
    by: visitor
    act: answer
    en: I don't have any allergies. | I have no allergies. | No allergies. | I'm not allergic to anything.
    ja: アレルギーはありません。 | アレルギーはないです。
  - id: no-food-allergies
    by: visitor
    act: answer
    en: I don't have any food allergies. | I have no food allergies. | No food allergies.
    ja: 食物アレルギーはありません。 | 食べ物のアレルギーはないです。
  - id: allergic-to
    by: visitor
    act: inform
    en: I'm allergic to <allergen>. | I have an allergy to <allergen>. | I've got an allergy to <allergen>. | I get an allergic reaction to <allergen>. | I have a <allergen> allergy. | I have an <allergen> allergy. | I've got a <allergen> allergy.
    ja: <allergen>のアレルギーがあります。 | <allergen>アレルギーです。 | <allergen>にアレルギーがあります。 | <allergen>アレルギーがあります。
  - id: allergic-to-two
    by: visitor
    act: inform
    en: I'm allergic to <allergen> and <allergen2>. | I have allergies to <allergen> and <allergen2>. | I'm allergic to both <allergen> and <allergen2>. | I have an allergy to <allergen> and <allergen2>. | I have a <allergen> and <allergen2> allergy. | I have <allergen> and <allergen2> allergies.
    ja: <allergen>と<allergen2>のアレルギーがあります。 | <allergen>と<allergen2>にアレルギーがあります。
  - id: relative-allergic-two
    by: visitor
    act: inform
    en: My <relative> is allergic to <allergen> and <allergen2>. | My <relative> has allergies to <allergen> and <allergen2>.
    ja: <relative>に<allergen>と<allergen2>のアレルギーがあります。 | <relative>は<allergen>と<allergen2>のアレルギーです。
  - id: not-allergic-to
    by: visitor
    act: answer
    en: I'm not allergic to <allergen>. | I don't have an allergy to <allergen>. | I have no allergy to <allergen>. | I haven't got an allergy to <allergen>. | I don't have a <allergen> allergy.
    ja: <allergen>のアレルギーはありません。 | <allergen>アレルギーではありません。
  - id: severely-allergic
    by: visitor
    act: inform
    en: I'm severely allergic to <allergen>. | I have a severe allergy to <allergen>. | I'm highly allergic to <allergen>. | I have a serious allergy to <allergen>. | I'm very allergic to <allergen>. | I have a severe <allergen> allergy. | I have a serious <allergen> allergy. | I'm really allergic to <allergen>. | I'm extremely allergic to <allergen>.
    ja: <allergen>に重いアレルギーがあります。 | 重度の<allergen>アレルギーです。
  - id: fatally-allergic
    by: visitor
    act: inform
    en: I have a life-threatening allergy to <allergen>. | I'm deathly allergic to <allergen>. | I have a life-threatening <allergen> allergy.
    ja: <allergen>に対して命に関わるアレルギーがあります。 | <allergen>で命に関わるアレルギーが出ます。
  - id: all-nuts
    by: visitor
    act: inform
    en: I'm allergic to all nuts. | I'm allergic to every kind of nut.
    ja: すべてのナッツにアレルギーがあります。 | ナッツ類すべてのアレルギーです。
  - id: she-allergic
    by: visitor
    act: inform
    en: She is allergic to <allergen>. | She has a <allergen> allergy.
    ja: 彼女は<allergen>のアレルギーがあります。 | 彼女は<allergen>アレルギーです。
  - id: he-allergic
    by: visitor
    act: inform
    en: He is allergic to <allergen>. | He has a <allergen> allergy.
    ja: 彼は<allergen>のアレルギーがあります。 | 彼は<allergen>アレルギーです。
  - id: anyone-allergic-q
    by: staff
    act: ask
    en: Does anyone have any allergies? | Is anyone in your party allergic to anything?
    ja: アレルギーをお持ちの方はいらっしゃいますか。 | アレルギーのある方はいますか。
    answers: [companion-allergic, basics.no]
  - id: which-foods-q
    by: staff
    act: ask
    en: Which foods are you allergic to? | Please tell me which foods you're allergic to.
    ja: アレルギーのある食材を教えていただけますか。 | アレルギーの食材を教えてください。
    answers: [allergic-to, allergic-to-two]
  - id: told-when-booking
    by: visitor
    act: inform
    en: I told you about my allergy when I booked. | I mentioned my allergy in the reservation.
    ja: 予約の際にアレルギーについてお伝えしました。 | アレルギーのことは予約時に伝えてあります。
    answers: [allergy-noted]
  - id: allergy-noted
    by: staff
    act: answer
    en: We've been told about your allergy. | We have a note of your allergy.
    ja: アレルギーの件は伺っております。 | アレルギーについては承っております。
  - id: feathers
    by: visitor
    act: inform
    en: I'm allergic to feathers. | I have a feather allergy.
    ja: 羽毛のアレルギーがあります。 | 羽毛アレルギーです。
  - id: dust
    by: visitor
    act: inform
    en: I'm allergic to dust. | I have a dust allergy.
    ja: ほこりのアレルギーがあります。 | ハウスダストアレルギーです。
  - id: cats
    by: visitor
    act: inform
    en: I'm allergic to cats. | I have a cat allergy.
    ja: 猫のアレルギーがあります。 | 猫アレルギーです。
  - id: child-allergic
    by: visitor
    act: inform
    en: My child is allergic to <allergen>. | My child has an allergy to <allergen>. | My kid is allergic to <allergen>. | Our child is allergic to <allergen>. | My child has a <allergen> allergy.
    ja: 子どもに<allergen>のアレルギーがあります。 | 子どもが<allergen>アレルギーです。
  - id: relative-allergic
    by: visitor
    act: inform
    en: My <relative> is allergic to <allergen>. | My <relative> has a <allergen> allergy. | My <relative> has an allergy to <allergen>.
    ja: <relative>に<allergen>のアレルギーがあります。 | <relative>は<allergen>アレルギーです。
  - id: relative-cannot-eat
    by: visitor
    act: inform
    en: My <relative> can't eat <allergen>. | My <relative> can't have <allergen>. | My <relative> isn't able to eat <allergen>.
    ja: <relative>は<allergen>が食べられません。 | <relative>は<allergen>を食べられません。
  - id: child-cannot-eat
    by: visitor
    act: inform
    en: My child can't eat <allergen>. | My child can't have <allergen>. | My kid isn't able to eat <allergen>.
    ja: 子どもは<allergen>が食べられません。 | 子どもは<allergen>を食べられません。
  - id: companion-allergic
    by: visitor
    act: inform
    en: Someone in my party is allergic to <allergen>. | One of us is allergic to <allergen>. | Someone in our group is allergic to <allergen>. | One of us has an allergy to <allergen>.
    ja: 私たちの中に<allergen>のアレルギーの人がいます。 | グループに<allergen>アレルギーの人がいます。
  - id: who-is-allergic
    by: staff
    act: ask
    en: Which of you has the allergy? | Who has the allergy?
    ja: アレルギーをお持ちの方はどなたですか。 | どなたがアレルギーですか。 | アレルギーのお客様はどちら様でしょうか。 | アレルギーがあるのはどなたですか。
    answers: [i-am-the-one, child-allergic]
  - id: i-am-the-one
    by: visitor
    act: answer
    en: I'm the one with the allergy. | I'm the one who's allergic. | It's me who has the allergy. | The allergy is mine.
    ja: アレルギーがあるのは私です。 | 私がアレルギー持ちです。
  - id: other-allergies
    by: staff
    act: ask
    en: Do you have any other allergies? | Are you allergic to anything else?
    ja: ほかにアレルギーはございますか。 | ほかにもアレルギーはありますか。 | そのほかのアレルギーはお持ちですか。 | それ以外にアレルギーはありますか。
    answers: [allergic-to, no-other-allergies, basics.yes, basics.no]
  - id: no-other-allergies
    by: visitor
    act: answer
    en: I have no other allergies. | No other allergies. | That's my only allergy. | I'm not allergic to anything else.
    ja: ほかにアレルギーはありません。 | アレルギーはそれだけです。
  - id: only-allergen
    by: visitor
    act: answer
    en: Only <allergen>. | It's only <allergen>.
    ja: <allergen>だけです。 | <allergen>のみです。
  - id: confirm-allergy
    by: staff
    act: ask
    en: You're allergic to <allergen>, correct? | So you have an allergy to <allergen>?
    ja: <allergen>のアレルギーでお間違いないですか。 | <allergen>アレルギーですね。 | <allergen>のアレルギーでよろしいですか。 | <allergen>にアレルギーがあるんですね。 | <allergen>アレルギーでお間違いないですか。 | <allergen>のアレルギーですね。
    answers: [basics.yes, basics.no, allergic-to, not-allergic-to]
  - id: allergy-card
    by: visitor
    act: inform
    en: My allergies are written on this card. | This card lists my allergies. | Here's my allergy card. | This is my allergy card.
    ja: このカードに私のアレルギーが書いてあります。 | これが私のアレルギーカードです。
  - id: fill-allergy-form
    by: staff
    act: request
    en: Please fill in this allergy form. | Could you fill out this allergy sheet?
    ja: こちらのアレルギー確認票にご記入ください。 | アレルギーシートにご記入をお願いします。 | こちらのアレルギーの用紙に書いてください。 | アレルギー確認票へのご記入をお願いいたします。
    answers: [basics.certainly]
- task: allergy
  subtask: severity
  title: {ja: アレルギーの程度, en: How serious it is}
  critical: true
  phrases:
  - id: how-severe
    by: staff
    act: ask
    en: How severe is the allergy? | How serious is your allergy?
    ja: アレルギーはどの程度でしょうか。 | アレルギーはどのくらい重いですか。 | アレルギーの程度を教えてください。 | どの程度のアレルギーですか。
    answers: [life-threatening, mild-allergy, trace-not-ok, small-amount-ok]
  - id: life-threatening
    by: visitor
    act: inform
    en: My allergy is life-threatening. | It's a life-threatening allergy. | This allergy could kill me. | My allergy can be fatal.
    ja: 命に関わるアレルギーです。 | アレルギーで命を落とす危険があります。
  - id: severe
    by: visitor
    act: inform
    en: It's a severe allergy. | My allergy is severe. | It's a serious allergy. | The allergy is very serious.
    ja: 重いアレルギーです。 | 重度のアレルギーです。
  - id: anaphylaxis
    by: visitor
    act: inform
    en: I could go into anaphylactic shock. | I'm at risk of anaphylaxis.
    ja: アナフィラキシーを起こすおそれがあります。 | アナフィラキシーの危険があります。
  - id: traces-ok
    by: visitor
    act: answer
    en: Traces are okay. | Trace amounts are fine.
    ja: 微量なら問題ありません。 | ごく微量であれば平気です。
  - id: mild-allergy
    by: visitor
    act: answer
    en: It's a mild allergy. | My allergy is mild. | I'm only slightly allergic. | I'm mildly allergic.
    ja: 軽いアレルギーです。 | アレルギーは軽度です。
  - id: not-severe
    by: visitor
    act: answer
    en: It isn't a severe allergy. | My allergy isn't serious.
    ja: 重いアレルギーではありません。 | アレルギーは重くありません。
  - id: small-amount-question
    by: staff
    act: ask
    en: Can you eat it if it's only a small amount? | Is a small amount okay to eat?
    ja: 少量でしたら召し上がれますか。 | 少しなら食べられますか。 | 少量なら食べても大丈夫ですか。 | 少しであれば召し上がれますか。 | 少量なら大丈夫ですか。
    answers: [small-amount-ok, trace-not-ok, basics.yes, basics.no]
  - id: small-amount-ok
    by: visitor
    act: answer
    en: I can eat a small amount. | A small amount is okay for me. | I can tolerate small amounts.
    ja: 少量なら食べられます。 | 少しなら食べても大丈夫です。
  - id: trace-not-ok
    by: visitor
    act: inform
    en: I can't eat even a tiny amount. | I can't have even a trace. | Even a tiny amount is not okay. | I can't have even a little.
    ja: ごく少量でも食べられません。 | 微量でも食べられません。
  - id: none-at-all
    by: visitor
    act: answer
    en: I can't have any at all. | I can't eat any of it at all.
    ja: まったく食べられません。 | 一切食べられません。
  - id: trace-dangerous
    by: visitor
    act: inform
    en: Even a tiny amount is dangerous. | Even a trace is dangerous. | Even a small amount can be dangerous.
    ja: ごく少量でも危険です。 | 微量でも危険です。
  - id: cooked-question
    by: staff
    act: ask
    en: Can you eat it if it's cooked? | Is it okay if it's cooked?
    ja: 加熱してあれば召し上がれますか。 | 火が通っていれば食べられますか。 | 加熱したものは大丈夫ですか。 | 火を通せば大丈夫ですか。 | 加熱してあれば食べられますか。 | 加熱してあれば大丈夫ですか。 | 火が通っていれば大丈夫ですか。
    answers: [cooked-ok, cooked-not-ok, basics.yes, basics.no]
  - id: cooked-ok
    by: visitor
    act: answer
    en: I can eat it if it's cooked. | It's fine if it's cooked. | Cooked is okay. | I can have it cooked.
    ja: 加熱してあれば食べられます。 | 火が通っていれば大丈夫です。
  - id: cooked-not-ok
    by: visitor
    act: answer
    en: I can't eat it even if it's cooked. | Not even if it's cooked. | Even cooked is not okay. | I can't have it even when cooked.
    ja: 加熱してあっても食べられません。 | 火が通っていてもだめです。
  - id: stock-question
    by: staff
    act: ask
    en: Can you have it in stock or extracts? | Are stock and extracts okay?
    ja: だしやエキスに入っているものは召し上がれますか。 | だしやエキスは大丈夫ですか。 | だしやエキスなら食べられますか。
    answers: [stock-ok, stock-not-ok, basics.yes, basics.no]
  - id: stock-ok
    by: visitor
    act: answer
    en: I can have it in stock or extracts. | Stock and extracts are fine. | Broth and extracts are okay. | It's okay in stock or extracts.
    ja: だしやエキスなら食べられます。 | だしやエキスは食べても大丈夫です。
  - id: stock-not-ok
    by: visitor
    act: answer
    en: I can't have it even in stock or extracts. | Not even in stock or extracts. | Broth and extracts are not okay either. | I can't have stock or extracts either.
    ja: だしやエキスに入っていても食べられません。 | だしやエキスもだめです。
  - id: carry-epipen
    by: visitor
    act: inform
    en: I carry an EpiPen. | I have an EpiPen. | I have an EpiPen with me. | I've got an EpiPen on me.
    ja: エピペンを持っています。 | エピペンを携帯しています。
- task: ingredients
  subtask: contents
  title: {ja: 原材料の確認, en: What is in it}
  critical: true
  phrases:
  - id: contain-question
    by: visitor
    act: ask
    en: Does this contain <allergen>? | Does this have <allergen> in it? | Is there any <allergen> in this? | Are there <allergen> in this? | Is this made with <allergen>? | Is there <allergen> in this? | Does it contain <allergen>? | Does this dish contain <allergen>? | Are there any <allergen> in this? | Does it have <allergen> in it? | Does this have any <allergen>? | Is there any <allergen> in this dish? | Is there <allergen> in it? | Does it have <allergen>? | Does this use <allergen>? | Is <allergen> used in this? | Does this include <allergen>?
    ja: これに<allergen>は入っていますか。 | これは<allergen>を使っていますか。
    answers: [contains, does-not-contain, may-contain, check-with-kitchen, basics.yes, basics.no]
  - id: contain-either-q
    by: visitor
    act: ask
    en: Does this contain <allergen> or <allergen2>? | Is there any <allergen> or <allergen2> in this? | Does it have <allergen> or <allergen2> in it?
    ja: これに<allergen>か<allergen2>は入っていますか。 | これに<allergen>や<allergen2>は使っていますか。
    answers: [contains, contains-two, does-not-contain]
  - id: do-you-use-q
    by: visitor
    act: ask
    en: Do you use <allergen>? | Do you cook with <allergen>?
    ja: <allergen>は使っていますか。 | 調理に<allergen>を使いますか。
    answers: [contains, does-not-contain]
  - id: which-contain-q
    by: visitor
    act: ask
    en: Which ones contain <allergen>? | Which ones have <allergen>? | Which dishes have <allergen> in them?
    ja: <allergen>が入っているのはどれですか。 | どれに<allergen>が入っていますか。
    answers: [contains, food-contains, all-contain]
  - id: dressing-q
    by: visitor
    act: ask
    en: Does the dressing contain <allergen>? | Does the dressing have <allergen>? | Is there <allergen> in the dressing?
    ja: ドレッシングに<allergen>は入っていますか。 | ドレッシングに<allergen>は使っていますか。
    answers: [dressing-contains, does-not-contain]
  - id: batter-q
    by: visitor
    act: ask
    en: Does the batter contain <allergen>? | Is there <allergen> in the batter?
    ja: 衣に<allergen>は入っていますか。 | 衣に<allergen>は使っていますか。
    answers: [batter-contains, does-not-contain]
  - id: dressing-contains
    by: staff
    act: inform
    en: The dressing contains <allergen>. | We use <allergen> in the dressing.
    ja: ドレッシングに<allergen>が入っております。 | ドレッシングに<allergen>を使っています。
  - id: batter-contains
    by: staff
    act: inform
    en: The batter contains <allergen>. | We use <allergen> in the batter.
    ja: 衣に<allergen>が入っております。 | 衣に<allergen>を使っています。
  - id: contains-two
    by: staff
    act: inform
    en: This contains <allergen> and <allergen2>. | It has <allergen> and <allergen2> in it.
    ja: こちらには<allergen>と<allergen2>が入っております。 | <allergen>と<allergen2>が入っています。 | <allergen>と<allergen2>を使っています。
  - id: contains-little
    by: staff
    act: inform
    en: This contains a small amount of <allergen>. | It has a little <allergen> in it.
    ja: こちらには<allergen>が少量入っております。 | 少しだけ<allergen>が入っています。 | <allergen>を少し使っています。
  - id: check-ingredients
    by: staff
    act: inform
    en: I'll check the ingredients. | Let me check what's in it.
    ja: 原材料を確認いたします。 | 材料を確認してまいります。
  - id: cannot-promise
    by: staff
    act: inform
    en: We can't guarantee it. | We can't make any guarantee.
    ja: 保証はいたしかねます。 | 保証はできかねます。 | 保証できません。
  - id: your-decision
    by: staff
    act: request
    en: Please use your own judgment. | We must leave the decision to you.
    ja: お客様ご自身でご判断ください。 | お客様のご判断でお願いします。
  - id: dish-contain-question
    by: visitor
    act: ask
    en: Do you use <allergen> in the <food>? | Does the <food> contain <allergen>? | Does the <food> have <allergen> in it? | Is there any <allergen> in the <food>? | Is there <allergen> in the <food>? | Is the <food> made with <allergen>? | Does the <food> have <allergen>?
    ja: <food>に<allergen>は使っていますか。 | <food>に<allergen>は入っていますか。
    answers: [contains, does-not-contain, may-contain, check-with-kitchen, basics.yes, basics.no]
  - id: sauce-question
    by: visitor
    act: ask
    en: Does the sauce contain <allergen>? | Is there any <allergen> in the sauce? | Does the sauce have <allergen> in it? | Is the sauce made with <allergen>? | Are there any <allergen> in the sauce? | Does the sauce have <allergen>?
    ja: ソースに<allergen>は入っていますか。 | たれに<allergen>は使っていますか。
    answers: [sauce-contains, does-not-contain, check-with-kitchen, basics.yes, basics.no]
  - id: sauce-ingredients-q
    by: visitor
    act: ask
    en: What ingredients are in the sauce? | What's in the sauce? | What is the sauce made of?
    ja: ソースには何が入っていますか。 | ソースの材料は何ですか。
    answers: [sauce-contains]
  - id: broth-question
    by: visitor
    act: ask
    en: Does the broth contain <allergen>? | Is there any <allergen> in the broth? | Is the broth made with <allergen>? | Does the stock contain <allergen>?
    ja: だしやスープに<allergen>は入っていますか。 | だしに<allergen>を使っていますか。 | だしに<allergen>は入っていますか。
    answers: [broth-contains, does-not-contain, check-with-kitchen, basics.yes, basics.no]
  - id: broth-from-q
    by: visitor
    act: ask
    en: What is the broth made from? | What's in the broth? | What kind of broth is it? | What is the stock made of?
    ja: だしやスープは何から取っていますか。 | 何のだしですか。
    answers: [broth-contains, pork-broth]
  - id: pork-broth
    by: staff
    act: answer
    en: The broth is made from pork bones. | It's a pork bone broth.
    ja: スープは豚骨でございます。 | スープは豚骨です。 | 豚骨スープです。
  - id: which-oil
    by: visitor
    act: ask
    en: What oil do you use? | What kind of oil do you use? | What oil is it cooked in?
    ja: どんな油を使っていますか。 | 油は何を使っていますか。
  - id: contains
    by: staff
    act: answer
    en: This contains <allergen>. | This has <allergen> in it.
    ja: こちらには<allergen>が入っております。 | <allergen>が入っています。 | <allergen>を使用しております。 | <allergen>が含まれています。 | <allergen>を使っています。 | こちらは<allergen>が入っています。 | <allergen>が入っております。 | こちらは<allergen>を使用しています。 | こちらの料理には<allergen>が入っています。 | これに<allergen>が入っています。
  - id: its-chicken
    by: staff
    act: answer
    en: It's chicken. | This is chicken.
    ja: 鶏肉でございます。 | 鶏肉です。
  - id: its-pork
    by: staff
    act: answer
    en: It's pork. | This is pork.
    ja: 豚肉でございます。 | 豚肉です。
  - id: its-beef
    by: staff
    act: answer
    en: It's beef. | This is beef.
    ja: 牛肉でございます。 | 牛肉です。
  - id: food-contains
    by: staff
    act: inform
    en: We use <allergen> in the <food>. | There is <allergen> in the <food>.
    ja: <food>には<allergen>が入っております。 | <food>に<allergen>を使っています。 | <food>には<allergen>が含まれています。
  - id: food-does-not-contain
    by: staff
    act: inform
    en: We don't use <allergen> in the <food>. | There is no <allergen> in the <food>.
    ja: <food>には<allergen>は入っておりません。 | <food>に<allergen>は使っていません。 | <food>には<allergen>は含まれていません。
  - id: does-not-contain
    by: staff
    act: answer
    en: This does not contain <allergen>. | This has no <allergen> in it.
    ja: こちらには<allergen>は入っておりません。 | <allergen>は入っていません。 | <allergen>は使用しておりません。 | <allergen>は含まれていません。 | <allergen>は使っていません。 | <allergen>は入っておりません。 | これには<allergen>は入っていません。 | こちらの料理には<allergen>は入っていません。 | <allergen>は不使用です。
  - id: may-contain
    by: staff
    act: answer
    en: This may contain <allergen>. | This might have <allergen> in it.
    ja: こちらには<allergen>が入っている可能性がございます。 | <allergen>が入っているかもしれません。 | <allergen>が含まれている可能性があります。 | <allergen>を含む場合がございます。
  - id: sauce-contains
    by: staff
    act: answer
    en: The sauce contains <allergen>. | The sauce is made with <allergen>.
    ja: ソースに<allergen>が入っております。 | ソースに<allergen>を使っています。 | たれに<allergen>が入っています。 | ソースに<allergen>が含まれています。
  - id: broth-contains
    by: staff
    act: answer
    en: The broth contains <allergen>. | The stock is made with <allergen>.
    ja: だしに<allergen>を使用しております。 | だしに<allergen>が入っています。 | だしに<allergen>を使っています。 | おだしに<allergen>が含まれています。
  - id: soy-sauce-wheat
    by: staff
    act: inform
    en: The soy sauce contains wheat. | There is wheat in the soy sauce.
    ja: しょうゆには小麦が含まれております。 | しょうゆに小麦が入っています。 | おしょうゆに小麦を使っています。 | しょうゆの原料に小麦が使われています。
  - id: what-ingredients
    by: visitor
    act: ask
    en: What ingredients are in this? | What's in this? | What are the ingredients? | What's in this dish? | What is this made of? | What's it made from? | What ingredients do you use?
    ja: これにはどんな材料が入っていますか。 | これの原材料は何ですか。
    answers: [contains, check-with-kitchen, ingredients-unknown]
  - id: see-ingredients
    by: visitor
    act: request
    en: Could I see the list of ingredients? | Can I see the ingredients? | Do you have an ingredient list?
    ja: 原材料の表示を見せていただけますか。 | 原材料の一覧はありますか。
    answers: [basics.certainly, basics.not-possible]
  - id: ask-kitchen
    by: visitor
    act: request
    en: Could you check with the kitchen? | Could you check with the chef? | Can you ask the chef? | Can you ask the kitchen?
    ja: 厨房に確認していただけますか。 | 料理人に聞いてもらえますか。
    answers: [check-with-kitchen]
  - id: safe-for-me
    by: visitor
    act: ask
    en: Is this safe for me to eat? | Can I safely eat this? | Is it okay for me to eat this? | Is this okay for me to eat?
    ja: これは私が食べても大丈夫ですか。 | 私が食べても問題ありませんか。
    answers: [you-can-eat-this, better-not, check-with-kitchen]
  - id: what-can-i-eat
    by: visitor
    act: ask
    en: What can I eat? | Which dishes can I eat? | What is safe for me to eat? | Is there anything I can eat?
    ja: 私が食べられるものはどれですか。 | 食べられる料理はありますか。
    answers: [you-can-eat-this]
  - id: you-can-eat-this
    by: staff
    act: answer
    en: You can eat this one. | This one is fine for you to eat.
    ja: こちらでしたら召し上がれます。 | これなら食べられます。 | こちらはお召し上がりいただけます。
  - id: better-not
    by: staff
    act: answer
    en: You'd better avoid this one. | I'd advise against this one.
    ja: こちらはお控えになったほうがよろしいです。 | こちらはおやめになったほうがいいです。 | これはやめたほうがいいです。
  - id: allergen-chart
    by: visitor
    act: ask
    en: Do you have an allergen chart? | Do you have an allergy menu? | Is there a list of allergens? | Do you have allergen information? | Do you have an allergen menu? | Can I see the allergen list? | Do you have an allergy chart? | Do you have an allergy list?
    ja: アレルゲンの一覧表はありますか。 | アレルギー表はありますか。
    answers: [here-is-chart, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: here-is-chart
    by: staff
    act: answer
    en: Here is the allergen chart. | This is our allergen list.
    ja: こちらがアレルゲンの一覧表でございます。 | こちらがアレルギー表です。 | アレルゲン表はこちらです。 | アレルギーの一覧表をどうぞ。
  - id: bring-chart
    by: staff
    act: inform
    en: I'll bring the allergen chart. | Let me get the allergen list.
    ja: アレルゲンの一覧表をお持ちいたします。 | アレルギー表をお持ちします。
  - id: check-with-kitchen
    by: staff
    act: answer
    en: I'll check with the kitchen. | Let me ask the kitchen.
    ja: 厨房に確認してまいります。 | キッチンに確認します。 | 調理場に聞いてきます。 | 厨房に確認いたします。 | シェフに確認してまいります。 | 厨房に聞いてまいります。 | 料理長に確認します。
  - id: ingredients-unknown
    by: staff
    act: answer
    en: We can't confirm all the ingredients. | We're unable to verify every ingredient.
    ja: すべての原材料は確認できかねます。 | 原材料を全部は確認できません。 | すべての材料までは把握できておりません。 | 原材料のすべては分かりかねます。
  - id: check-label
    by: visitor
    act: request
    en: Could you check whether the label lists <allergen>? | Can you check the label for <allergen>? | Please check the label for <allergen>. | Does the label mention <allergen>?
    ja: 原材料表示に<allergen>があるか確認していただけますか。 | ラベルに<allergen>と書いてあるか見てください。
    answers: [contains, does-not-contain, may-contain, basics.one-moment]
- task: ingredients
  subtask: cross-contact
  title: {ja: 調理中の混入, en: Contact during cooking}
  critical: true
  phrases:
  - id: same-oil-question
    by: visitor
    act: ask
    en: Is this fried in the same oil as <allergen>? | Do you fry this in the same oil as <allergen>? | Does this share a fryer with <allergen>? | Do you use the same frying oil for <allergen>?
    ja: これは<allergen>と同じ油で揚げていますか。 | 揚げ油は<allergen>と同じですか。
    answers: [same-oil, separate-oil, check-with-kitchen, basics.yes, basics.no]
  - id: same-oil-q
    by: visitor
    act: ask
    en: Is it fried in the same oil? | Do you use the same oil? | Do you use the same fryer?
    ja: 同じ油で揚げていますか。 | 揚げ油は同じですか。
    answers: [same-oil, separate-oil]
  - id: same-oil
    by: staff
    act: answer
    en: We fry it in the same oil. | The frying oil is shared.
    ja: 同じ油で揚げております。 | 揚げ油は同じです。 | 同じフライヤーを使っています。 | 揚げ油は共用です。
  - id: same-oil-used
    by: staff
    act: inform
    en: We use the same oil. | It's the same oil.
    ja: 同じ油を使用しております。 | 同じ油を使っています。
  - id: separate-oil
    by: staff
    act: answer
    en: We fry it in separate oil. | We use different frying oil.
    ja: 別の油で揚げております。 | 揚げ油は別です。 | 別のフライヤーを使っています。 | 揚げ油は分けています。
  - id: separate-utensils
    by: visitor
    act: request
    en: Could you use separate cooking utensils? | Please use separate utensils to cook it. | Can you cook it with separate utensils? | Could you prepare it with different equipment? | Can you use separate utensils?
    ja: 調理器具を分けていただけますか。 | 別の調理器具で作ってください。
    answers: [basics.certainly, basics.not-possible, shared-utensils]
  - id: shared-utensils
    by: staff
    act: inform
    en: We use the same cooking utensils for other dishes. | The cooking utensils are shared with other dishes.
    ja: ほかの料理と同じ調理器具を使用しております。 | 調理器具はほかの料理と共用です。 | ほかのメニューと同じ器具で調理しています。 | 調理器具はほかの料理と分けておりません。
  - id: same-kitchen
    by: staff
    act: inform
    en: We cook it in the same kitchen. | It's prepared in the same kitchen.
    ja: 同じ厨房で調理しております。 | 同じキッチンで作っています。 | 同一の厨房で調理しています。 | 同じ調理場で調理しています。
  - id: cannot-remove-fully
    by: staff
    act: inform
    en: We can't remove it completely. | It can't be removed entirely.
    ja: 完全に取り除くことはできません。 | 完全には除去できません。 | 完全な除去はできかねます。
  - id: same-water-soba
    by: staff
    act: inform
    en: We boil soba and udon in the same water. | Udon and soba are cooked in the same water.
    ja: そばとうどんは同じお湯でゆでております。 | そばとうどんは同じ釜でゆでています。 | うどんとそばのゆで汁は同じです。 | うどんはそばと同じお湯でゆでます。
  - id: traces-possible
    by: staff
    act: inform
    en: Traces of <allergen> may get in during cooking. | Small traces of <allergen> could get in while it's being prepared.
    ja: 調理中に微量の<allergen>が混入する可能性がございます。 | 調理の際に<allergen>が微量に混ざることがあります。 | 調理過程で<allergen>が微量に入る場合がございます。 | 調理中に<allergen>がわずかに混ざるかもしれません。
  - id: cannot-guarantee
    by: staff
    act: inform
    en: We can't guarantee that it's completely free of allergens. | We can't promise it's entirely allergen-free.
    ja: アレルゲンの完全な除去は保証できかねます。 | アレルゲンを完全に除去できるとはお約束できません。 | アレルゲンがまったく入らないとは言い切れません。 | アレルゲンの完全除去は保証できません。
- task: ordering
  subtask: leaving-out
  title: {ja: 食材を抜く, en: Leaving something out}
  critical: true
  phrases:
  - id: make-without
    by: visitor
    act: request
    en: Could you make it without <allergen>? | No <allergen>, please. | Can you leave out the <allergen>? | Can I have it without <allergen>? | Without <allergen>, please. | Can you make it without <allergen>? | Can I get it without <allergen>? | Hold the <allergen>. | Please leave out the <allergen>. | Can I get that with no <allergen>? | Can you take the <allergen> out? | Could you do it without <allergen>? | Can you remove the <allergen>?
    ja: <allergen>抜きで作っていただけますか。 | <allergen>抜きでお願いします。
    answers: [can-make-without, cannot-make-without, check-with-kitchen, basics.certainly, basics.not-possible]
  - id: can-make-without
    by: staff
    act: answer
    en: We can make it without <allergen>. | We can leave out the <allergen>.
    ja: <allergen>抜きでお作りできます。 | <allergen>抜きにできます。 | <allergen>は抜けます。 | <allergen>なしでご用意できます。 | <allergen>抜きでもできます。
  - id: will-make-without
    by: staff
    act: inform
    en: We'll make it without <allergen>. | We'll leave out the <allergen>.
    ja: <allergen>抜きでお作りいたします。 | <allergen>を抜いてお作りします。 | <allergen>抜きでご用意します。
  - id: made-without
    by: staff
    act: inform
    en: This one was made without <allergen>. | This is the one without <allergen>.
    ja: こちらは<allergen>抜きでございます。 | こちらは<allergen>抜きです。
  - id: asked-without
    by: visitor
    act: complain
    en: I asked for no <allergen>. | I ordered it without <allergen>.
    ja: <allergen>抜きでお願いしたのですが。 | <allergen>抜きで注文しました。
  - id: without-sauce
    by: visitor
    act: request
    en: Could you make it without the sauce? | No sauce, please. | Can I have it without sauce?
    ja: ソースなしで作っていただけますか。 | ソース抜きでお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: tell-chef
    by: visitor
    act: request
    en: Please tell the kitchen. | Please tell the chef. | Could you let the kitchen know?
    ja: 厨房に伝えてください。 | 料理人に伝えていただけますか。
    answers: [will-tell-kitchen]
  - id: will-tell-kitchen
    by: staff
    act: inform
    en: I'll tell the kitchen. | I'll let the kitchen know.
    ja: 厨房に申し伝えます。 | 厨房に伝えておきます。
  - id: cater-q
    by: visitor
    act: ask
    en: Can you cater for allergies? | Can you accommodate food allergies?
    ja: アレルギーに対応していただけますか。 | アレルギー対応はできますか。
    answers: [allergy-menu, no-allergy-meals]
  - id: allergy-menu
    by: staff
    act: answer
    en: We have a menu for guests with allergies. | We offer allergy-friendly dishes.
    ja: アレルギー対応のメニューがございます。 | アレルギー対応メニューがあります。
  - id: tell-in-advance
    by: staff
    act: request
    en: Please let us know in advance. | Please tell us beforehand.
    ja: 事前にお知らせください。 | 前もってお申し付けください。
  - id: cannot-make-without
    by: staff
    act: answer
    en: We can't make it without <allergen>. | We can't leave out the <allergen>.
    ja: <allergen>抜きではお作りできません。 | <allergen>抜きにはできません。 | <allergen>は抜けません。 | <allergen>なしではご用意できかねます。 | <allergen>を抜くことはできません。 | <allergen>を抜くことはできかねます。
  - id: cannot-leave-out
    by: staff
    act: answer
    en: We can't leave it out. | It can't be left out.
    ja: お抜きすることはできません。 | 抜きにはできません。
  - id: offer-without
    by: staff
    act: offer
    en: Shall we make it without <allergen>? | Would you like it without <allergen>?
    ja: <allergen>抜きでお作りしましょうか。 | <allergen>は抜きますか。 | <allergen>抜きにしましょうか。 | <allergen>なしになさいますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: anything-without
    by: visitor
    act: ask
    en: Do you have any dishes without <allergen>? | Is there anything without <allergen>? | Do you have anything with no <allergen>? | Are there any dishes that don't contain <allergen>? | Which dishes don't have <allergen>? | Do you have anything that doesn't have <allergen>? | Do you have anything <allergen>-free? | Do you have any dishes with no <allergen>? | What do you have without <allergen>?
    ja: <allergen>を使っていない料理はありますか。 | <allergen>が入っていないものはありますか。
    answers: [does-not-contain, all-contain, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: all-contain
    by: staff
    act: answer
    en: All our dishes contain <allergen>. | Everything on the menu has <allergen> in it.
    ja: すべての料理に<allergen>が入っております。 | どの料理にも<allergen>を使っています。 | 全メニューに<allergen>が含まれています。 | 料理には全部<allergen>が入っています。
  - id: no-allergy-meals
    by: staff
    act: apologise
    en: I'm sorry, we can't cater for allergies. | Sorry, we can't accommodate allergies.
    ja: 申し訳ございませんが、アレルギー対応はできかねます。 | アレルギー対応はしておりません。 | アレルギーには対応できません。 | アレルギー対応は行っていません。
  - id: substitute-offer
    by: staff
    act: offer
    en: Shall we replace it with another ingredient? | Would you like a different ingredient instead?
    ja: 別の食材に変更いたしましょうか。 | ほかの食材に替えましょうか。 | 別の食材でお作りしましょうか。 | 違う食材に変更しますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: other-dish
    by: staff
    act: offer
    en: We'll prepare a different dish for you. | We'll make you something else.
    ja: 別のお料理をご用意いたします。 | ほかの料理をご用意します。 | 代わりのお料理をお出しします。
  - id: own-food
    by: visitor
    act: ask
    en: May I bring my own food? | Can I bring in my own food? | Is outside food allowed?
    ja: 食べ物を持ち込んでもいいですか。 | 食べ物の持ち込みはできますか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: allergy-meal-served
    by: staff
    act: inform
    en: This is the meal prepared for your allergy. | Here is your allergy meal.
    ja: こちらがアレルギー対応のお料理でございます。 | アレルギー対応のお食事です。 | こちらはアレルギー対応食です。 | アレルギー対応の料理をお持ちしました。
- task: diet
  subtask: restrictions
  title: {ja: 食べられないもの, en: What you can and cannot eat}
  critical: true
  phrases:
  - id: anything-cannot-eat
    by: staff
    act: ask
    en: Is there anything you can't eat? | Do you have any dietary restrictions?
    ja: 召し上がれないものはございますか。 | 食べられないものはありますか。 | 食事制限はございますか。 | 食べられない食材はありますか。
    answers: [cannot-eat, eat-anything, vegetarian, vegan, halal-only, allergic-to, basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: can-you-eat
    by: staff
    act: ask
    en: Can you eat <allergen>? | Are you able to eat <allergen>?
    ja: <allergen>は召し上がれますか。 | <allergen>は食べられますか。 | <allergen>は食べても大丈夫ですか。 | <allergen>はお召し上がりになれますか。
    answers: [can-eat, cannot-eat, basics.yes, basics.no]
  - id: cannot-eat
    by: visitor
    act: inform
    en: I can't eat <allergen>. | I can't have <allergen>. | I'm not able to eat <allergen>. | I mustn't eat <allergen>. | I cannot eat any <allergen>. | I can't eat anything with <allergen>.
    ja: <allergen>は食べられません。 | <allergen>は食べることができません。
  - id: cannot-eat-two
    by: visitor
    act: inform
    en: I can't eat <allergen> or <allergen2>. | I can't have <allergen> or <allergen2>.
    ja: <allergen>も<allergen2>も食べられません。 | <allergen>と<allergen2>は食べられません。
  - id: dont-eat-two
    by: visitor
    act: inform
    en: I don't eat <allergen> or <allergen2>. | I eat neither <allergen> nor <allergen2>.
    ja: <allergen>も<allergen2>も食べません。 | <allergen>と<allergen2>は食べません。
  - id: cannot-eat-this
    by: visitor
    act: inform
    en: I can't eat this. | I can't have this.
    ja: これは食べられません。 | これは食べられないです。
  - id: unable-to-eat
    by: visitor
    act: inform
    en: I can't eat. | I'm not able to eat.
    ja: 食べることができません。 | 食べるのは無理です。
  - id: intolerant
    by: visitor
    act: inform
    en: I'm intolerant to <allergen>. | I have an intolerance to <allergen>.
    ja: <allergen>に不耐症があります。 | <allergen>の不耐症です。
  - id: makes-sick
    by: visitor
    act: inform
    en: I get sick if I eat <allergen>. | <allergen> makes me sick.
    ja: <allergen>を食べると具合が悪くなります。 | <allergen>で体調が悪くなります。
  - id: raw-ok-q
    by: staff
    act: ask
    en: Are you okay with raw food? | Can you eat raw food?
    ja: 生ものは召し上がれますか。 | 生ものは大丈夫ですか。
    answers: [no-raw-food, basics.yes]
  - id: can-eat
    by: visitor
    act: answer
    en: I can eat <allergen>. | I can have <allergen>. | I'm able to eat <allergen>. | It's safe for me to eat <allergen>.
    ja: <allergen>は食べられます。 | <allergen>は食べても大丈夫です。
  - id: okay-with-q
    by: staff
    act: ask
    en: Are you okay with <allergen>? | Are you all right with <allergen>?
    ja: <allergen>は大丈夫ですか。 | <allergen>は大丈夫でしょうか。 | <allergen>は平気ですか。
    answers: [okay-with, cannot-eat]
  - id: okay-with
    by: visitor
    act: answer
    en: I'm fine with <allergen>. | <allergen> is fine. | <allergen> is okay.
    ja: <allergen>は問題ありません。 | <allergen>は平気です。
  - id: dont-eat
    by: visitor
    act: inform
    en: I don't eat <allergen>. | I never eat <allergen>. | I avoid <allergen>.
    ja: <allergen>は食べません。 | <allergen>は食べないようにしています。
  - id: dont-like
    by: visitor
    act: inform
    en: I don't like <allergen>. | I'm not a fan of <allergen>. | I dislike <allergen>.
    ja: <allergen>は苦手です。 | <allergen>は好きではありません。
  - id: dislikes-q
    by: staff
    act: ask
    en: Are there any foods you don't like? | Is there anything you dislike eating?
    ja: 苦手な食べ物はございますか。 | 苦手な食材はありますか。 | お嫌いなものはございますか。 | 苦手なものはありますか。
    answers: [dont-like, eat-anything]
  - id: anything-else-cannot-eat
    by: staff
    act: ask
    en: Is there anything else you can't eat? | Are there other foods you can't have?
    ja: ほかに召し上がれないものはございますか。 | ほかに食べられないものはありますか。
    answers: [cannot-eat, basics.thats-all]
  - id: no-spicy
    by: visitor
    act: inform
    en: I can't eat spicy food. | I can't handle spicy food. | I can't have anything spicy.
    ja: 辛いものは食べられません。 | 辛いものが駄目です。
  - id: dont-drink
    by: visitor
    act: inform
    en: I don't drink alcohol. | I never drink alcohol. | I'm teetotal.
    ja: お酒は飲みません。 | アルコールは飲みません。
  - id: cannot-drink
    by: visitor
    act: inform
    en: I can't drink <drink>. | I'm not able to drink <drink>.
    ja: <drink>は飲めません。 | <drink>が飲めないです。
  - id: dont-like-spicy
    by: visitor
    act: inform
    en: I don't like spicy food. | I'm not a fan of spicy food.
    ja: 辛いものは苦手です。 | 辛い料理は好きではありません。
  - id: eat-anything
    by: visitor
    act: answer
    en: I can eat anything. | I eat everything. | I have no dietary restrictions. | There's nothing I can't eat.
    ja: 何でも食べられます。 | 食べられないものはありません。
  - id: allergy-or-preference
    by: staff
    act: ask
    en: Is it an allergy, or do you just dislike it? | Is that an allergy or a preference?
    ja: アレルギーでしょうか、それとも苦手なだけでしょうか。 | アレルギーですか、苦手なだけですか。 | アレルギーですか、お好みですか。 | アレルギーでしょうか、好き嫌いでしょうか。
    answers: [just-dislike, allergic-to, have-food-allergy, religious-reasons]
  - id: just-dislike
    by: visitor
    act: answer
    en: It's not an allergy, I just don't like it. | I'm not allergic, I just don't like it. | It's just a preference, not an allergy. | It's not an allergy, just a dislike.
    ja: アレルギーではなく、苦手なだけです。 | アレルギーではなく、好みの問題です。
  - id: religious-reasons
    by: visitor
    act: inform
    en: I can't eat <allergen> for religious reasons. | My religion doesn't allow me to eat <allergen>. | I can't have <allergen> because of my religion. | I don't eat <allergen> for religious reasons.
    ja: 宗教上の理由で<allergen>は食べられません。 | 宗教の関係で<allergen>は食べられません。
  - id: no-raw-food
    by: visitor
    act: inform
    en: I can't eat raw food. | I can't eat anything raw. | I can't have raw food. | Nothing raw for me.
    ja: 生ものは食べられません。 | 生のものはだめです。
  - id: no-alcohol
    by: visitor
    act: inform
    en: I can't have alcohol, even in cooking. | No alcohol, even in the food. | I can't have any alcohol, even in food. | I can't have alcohol, even as an ingredient.
    ja: 料理に使うものも含めて、アルコールは口にできません。 | 料理に入っているアルコールもだめです。
  - id: celiac
    by: visitor
    act: inform
    en: I have celiac disease and can't eat gluten. | I'm celiac, so I can't have gluten. | I can't eat gluten because I'm coeliac. | I have coeliac disease, so no gluten.
    ja: セリアック病のため、グルテンは食べられません。 | セリアック病なのでグルテンはだめです。
  - id: have-celiac
    by: visitor
    act: inform
    en: I have celiac disease. | I'm celiac. | I have coeliac disease. | I'm coeliac.
    ja: セリアック病です。 | セリアック病があります。
  - id: gluten-intolerant
    by: visitor
    act: inform
    en: I'm gluten intolerant. | I have a gluten intolerance. | I can't tolerate gluten.
    ja: グルテン不耐症です。 | グルテン不耐症があります。
  - id: lactose
    by: visitor
    act: inform
    en: I'm lactose intolerant. | I have lactose intolerance. | I can't digest lactose. | I can't tolerate lactose.
    ja: 乳糖不耐症です。 | 乳糖を消化できない体質です。
  - id: low-salt
    by: visitor
    act: request
    en: Could you use less salt? | Less salt, please. | Can you go easy on the salt? | Could you make it low in salt?
    ja: 塩分を控えめにしていただけますか。 | 塩は少なめでお願いします。
    answers: [basics.certainly, basics.not-possible]
- task: diet
  subtask: special-diets
  title: {ja: ベジタリアン・ハラールなど, en: Vegetarian and religious diets}
  critical: true
  phrases:
  - id: vegetarian
    by: visitor
    act: inform
    en: I'm vegetarian. | I'm a vegetarian. | I follow a vegetarian diet. | I only eat vegetarian food.
    ja: ベジタリアンです。 | 菜食主義です。
  - id: vegan
    by: visitor
    act: inform
    en: I'm vegan. | I'm a vegan. | I follow a vegan diet. | I only eat vegan food.
    ja: ヴィーガンです。 | 完全菜食主義です。
  - id: relative-vegetarian
    by: visitor
    act: inform
    en: My <relative> is vegetarian. | My <relative> is a vegetarian.
    ja: <relative>はベジタリアンです。 | <relative>がベジタリアンです。
  - id: relative-vegan
    by: visitor
    act: inform
    en: My <relative> is vegan. | My <relative> is a vegan.
    ja: <relative>はヴィーガンです。 | <relative>がヴィーガンです。
  - id: pescatarian
    by: visitor
    act: inform
    en: I eat fish, but not meat. | I'm pescatarian. | I'm a pescatarian.
    ja: 魚は食べますが、肉は食べません。 | 肉は食べませんが、魚は食べます。
  - id: gluten-free-diet
    by: visitor
    act: inform
    en: I'm on a gluten-free diet. | I'm gluten-free. | I'm gluten free. | I eat gluten-free.
    ja: グルテンを含まない食事をしています。 | グルテンフリーの食事をしています。
  - id: make-vegetarian
    by: visitor
    act: request
    en: Could you make it vegetarian? | Can you do a vegetarian version?
    ja: ベジタリアン向けに作っていただけますか。 | ベジタリアン用にできますか。
    answers: [basics.certainly, basics.not-possible]
  - id: make-vegan
    by: visitor
    act: request
    en: Could you make it vegan? | Can you do a vegan version?
    ja: ヴィーガン向けに作っていただけますか。 | ヴィーガン用にできますか。
    answers: [basics.certainly, basics.not-possible]
  - id: meat-halal-q
    by: visitor
    act: ask
    en: Is the meat halal? | Do you use halal meat?
    ja: お肉はハラールですか。 | ハラールの肉を使っていますか。
    answers: [is-halal, not-halal]
  - id: no-gluten-free
    by: staff
    act: answer
    en: We don't have any gluten-free dishes. | There is no gluten-free menu.
    ja: グルテンフリーのお料理はございません。 | グルテンフリーのメニューはございません。
  - id: no-meat-or-fish
    by: visitor
    act: inform
    en: I don't eat meat or fish. | No meat or fish for me. | I eat neither meat nor fish. | I don't eat fish or meat. | I don't eat any meat or fish.
    ja: 肉も魚も食べません。 | 肉と魚は食べません。
  - id: halal-only
    by: visitor
    act: inform
    en: I only eat halal food. | I only eat halal. | My food has to be halal. | I follow a halal diet.
    ja: ハラールのものしか食べません。 | ハラール食だけ食べます。
  - id: muslim
    by: visitor
    act: inform
    en: I'm Muslim. | I'm a Muslim. | We're Muslims.
    ja: イスラム教徒です。 | ムスリムです。
  - id: kosher-only
    by: visitor
    act: inform
    en: I only eat kosher food. | I keep kosher. | My food has to be kosher. | I only eat kosher.
    ja: ユダヤ教の規定に沿ったコーシャのものしか食べません。 | コーシャのものしか食べません。
  - id: vegetarian-options
    by: visitor
    act: ask
    en: Do you have any vegetarian dishes? | Do you have vegetarian options? | Is there anything vegetarian? | Do you have a vegetarian menu? | Do you have anything vegetarian? | Do you have any vegetarian food? | Are there any vegetarian options?
    ja: ベジタリアン向けの料理はありますか。 | ベジタリアンメニューはありますか。
    answers: [is-vegetarian, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: vegan-options
    by: visitor
    act: ask
    en: Do you have any vegan dishes? | Do you have vegan options? | Is there anything vegan? | Do you have a vegan menu? | Do you have anything vegan? | Do you have any vegan food? | Are there any vegan options?
    ja: ヴィーガン向けの料理はありますか。 | ヴィーガンメニューはありますか。
    answers: [is-vegan, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: gluten-free-options
    by: visitor
    act: ask
    en: Do you have any gluten-free dishes? | Do you have gluten-free options? | Is there anything gluten-free? | Do you have a gluten-free menu? | Do you have anything gluten-free? | Do you have any gluten-free food?
    ja: グルテンフリーの料理はありますか。 | グルテンフリーのメニューはありますか。
    answers: [does-not-contain, soy-sauce-wheat, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: halal-question
    by: visitor
    act: ask
    en: Is this halal? | Is this dish halal? | Is the food halal? | Is it halal?
    ja: これはハラールですか。 | この料理はハラール対応ですか。
    answers: [is-halal, not-halal, basics.yes, basics.no]
  - id: vegetarian-q
    by: visitor
    act: ask
    en: Is this vegetarian? | Is this dish vegetarian? | Is this suitable for vegetarians?
    ja: これはベジタリアン向けですか。 | これはベジタリアンでも食べられますか。
    answers: [is-vegetarian, contains]
  - id: vegan-q
    by: visitor
    act: ask
    en: Is this vegan? | Is this dish vegan? | Is this suitable for vegans?
    ja: これはヴィーガン向けですか。 | これはヴィーガンでも食べられますか。
    answers: [is-vegan, contains]
  - id: gluten-free-q
    by: visitor
    act: ask
    en: Is this gluten-free? | Is this dish gluten-free? | Is it gluten free? | Is this one gluten-free?
    ja: これはグルテンフリーですか。 | この料理はグルテンフリーですか。
    answers: [basics.yes, basics.no]
  - id: halal-options
    by: visitor
    act: ask
    en: Do you have any halal dishes? | Do you have halal food? | Do you have a halal menu? | Are there any halal options?
    ja: ハラールの料理はありますか。 | ハラールメニューはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: no-vegetarian-menu
    by: staff
    act: answer
    en: We don't have any vegetarian dishes. | There is no vegetarian menu.
    ja: ベジタリアン向けのお料理はございません。 | ベジタリアンメニューはございません。 | ベジタリアン対応はしておりません。
  - id: vegetable-dishes
    by: staff
    act: answer
    en: We have dishes made only with vegetables. | There are some vegetable-only dishes.
    ja: 野菜だけのお料理がございます。 | 野菜だけの料理もございます。 | 野菜のみのメニューがあります。
  - id: have-vegetarian
    by: staff
    act: answer
    en: We have vegetarian dishes. | There is a vegetarian menu.
    ja: ベジタリアン向けのお料理がございます。 | ベジタリアン向けのメニューもございます。 | ベジタリアンメニューがあります。
  - id: no-vegan
    by: staff
    act: answer
    en: We can't cater for vegans. | We don't have vegan dishes.
    ja: ヴィーガンの対応はいたしかねます。 | ヴィーガンの対応はできません。 | ヴィーガン向けの料理はありません。
  - id: is-vegetarian
    by: staff
    act: answer
    en: This is suitable for vegetarians. | This is vegetarian.
    ja: こちらはベジタリアン対応でございます。 | これはベジタリアン向けです。 | ベジタリアンの方も召し上がれます。 | こちらはベジタリアンメニューです。
  - id: is-vegan
    by: staff
    act: answer
    en: This is suitable for vegans. | This is vegan.
    ja: こちらはヴィーガン対応でございます。 | これはヴィーガン向けです。 | ヴィーガンの方も召し上がれます。 | こちらはヴィーガンメニューです。
  - id: is-halal
    by: staff
    act: answer
    en: This is halal. | This dish is halal.
    ja: こちらはハラールでございます。 | これはハラールです。 | ハラールに対応しています。 | こちらはハラール料理です。
  - id: not-halal
    by: staff
    act: answer
    en: This is not halal. | This dish isn't halal.
    ja: こちらはハラールではございません。 | これはハラールではありません。 | ハラールには対応していません。 | ハラール対応ではないです。
  - id: fish-stock-question
    by: staff
    act: ask
    en: Can you have fish stock? | Is fish stock okay for you?
    ja: 魚のだしは召し上がれますか。 | 魚のだしは大丈夫ですか。 | 魚のおだしは食べられますか。
    answers: [fish-stock-ok, fish-stock-not-ok, basics.yes, basics.no]
  - id: fish-stock-ok
    by: visitor
    act: answer
    en: I can have fish stock. | Fish stock is fine. | Fish broth is okay. | I'm fine with fish stock.
    ja: 魚のだしは食べられます。 | 魚のだしは食べても大丈夫です。
  - id: fish-stock-not-ok
    by: visitor
    act: answer
    en: I can't have fish stock. | Fish broth is not okay. | I can't eat fish stock.
    ja: 魚のだしは食べられません。 | 魚のだしはだめです。
- task: allergy
  subtask: reaction
  title: {ja: 症状が出たとき, en: A reaction}
  critical: true
  phrases:
  - id: having-reaction
    by: visitor
    act: inform
    en: I'm having an allergic reaction. | I've got an allergic reaction. | This is an allergic reaction. | I'm having an allergy attack.
    ja: アレルギー反応が出ています。 | アレルギーの症状が出ています。
  - id: think-reaction
    by: visitor
    act: inform
    en: I think I'm having an allergic reaction. | I think this is an allergic reaction. | I may be having an allergic reaction.
    ja: アレルギー反応が出ているようです。 | アレルギー反応だと思います。
  - id: lips-swelling
    by: visitor
    act: inform
    en: My lips are swelling. | My lips are swollen. | My lips are puffing up.
    ja: 唇が腫れてきています。 | 唇が腫れています。
  - id: what-eaten
    by: staff
    act: ask
    en: What did you eat? | What have you eaten?
    ja: 何を召し上がりましたか。 | 何を食べましたか。 | 何を食べられましたか。
    answers: [think-i-ate]
  - id: think-i-ate
    by: visitor
    act: inform
    en: I think I ate <allergen>. | I think I've eaten <allergen>. | I think I had some <allergen>. | I seem to have eaten <allergen>.
    ja: <allergen>を食べてしまったようです。 | <allergen>を食べたと思います。
  - id: throat-closing
    by: visitor
    act: inform
    en: My throat is closing up. | My throat is swelling shut. | My throat is getting tight. | My throat feels like it's closing.
    ja: のどがふさがってきています。 | のどが締めつけられる感じがします。
  - id: have-epipen-question
    by: staff
    act: ask
    en: Do you have an EpiPen? | Are you carrying an EpiPen?
    ja: エピペンはお持ちですか。 | エピペンを持っていますか。 | エピペンはありますか。 | エピペンは携帯していますか。
    answers: [carry-epipen, basics.yes, basics.no]
  - id: need-epipen
    by: visitor
    act: request
    en: I need my EpiPen. | I need my EpiPen now.
    ja: 私のエピペンが必要です。 | 私のエピペンがいります。
  - id: get-epipen
    by: visitor
    act: request
    en: Please get my EpiPen. | Grab my EpiPen. | Pass me my EpiPen.
    ja: 私のエピペンを取ってください。 | 私のエピペンを持ってきてください。
