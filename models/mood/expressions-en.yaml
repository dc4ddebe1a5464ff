# Model-written. Expressions are separated by |, and a/b is either word. The longest match wins.
#   feelings    count only when nobody else is their subject: not in "my sister was scared"
#   signs       count whoever they happen to;  hints  count half
#   grave       is bad news that nothing outweighs;  recoveries  are relief only after a trouble
delight:
  feelings: happy | happier | happiest | glad | delighted | thrilled | overjoyed | ecstatic | elated | excited | proud | prouder |
    pleased | grateful | thankful | joyful | cheerful | over the moon | on cloud nine | on top of the world | touched | honored |
    honoured | blessed | stoked | chuffed | jumped for joy | tears of/with joy/happiness | cried with/for joy/happiness |
    deeply/so/very moved
  signs: joy | happiness | delightful | hooray | hurray | yay | woohoo | made my/our day | dream come/came true | best day |
    good/great/wonderful news | i/we won | won the/a/first | passed my/the/her/his exam/exams/test/interview | got the job |
    got engaged/married/promoted/accepted | was born | graduated | congratulations | congrats | celebrated | celebrate |
    celebrating | finally did it | i/we did it | personal best | said yes | could not be better | couldn't be/have better/been |
    beat/survived cancer | cancer free
  hints: thank | thanks | lucky | smile/smiled/smiling | success | succeeded | achieved | reached the top/summit | wedding |
    so/very/really kind | appreciate/appreciated
pleasure:
  feelings: enjoy/enjoyed/enjoying/enjoys | love/loved/loving/loves | liked | adore/adored | relaxed | had a blast/ball | satisfied |
    had a good/great/lovely/wonderful/nice time/day | laughed | laughing | amused | impressed | refreshed | fell in love |
    time of my/our life/lives
  signs: fun | enjoyable | wonderful | fantastic | amazing | awesome | delicious | tasty | yummy | beautiful | gorgeous | lovely |
    stunning | breathtaking | marvelous | marvellous | splendid | superb | magnificent | excellent | brilliant | fabulous |
    terrific | perfect | pleasant | relaxing | exciting | thrilling | hilarious | funny | entertaining | charming | fascinating |
    spectacular | heavenly | blissful | refreshing | adorable | was/is/were great/good/nice | to die for | worth it | pleasure |
    so/really/very good/nice | unforgettable | magical
  hints: great | nice | cute | cool | interesting | peaceful | cozy | cosy | comfortable | friendly | favorite | favourite | the best |
    incredible | not bad | wasn't bad | haha | lol | impressive | picturesque | glorious
anger:
  feelings: angry | furious | mad | annoyed | irritated | frustrated | outraged | livid | fuming | enraged | pissed | fed up |
    sick of | tired of | sick and tired | hate/hated/hates | disgusted | offended | insulted | resent | lost my temper | can't/couldn't stand |
    had enough | cross with | indignant | exasperated | appalled
  signs: annoying | irritating | infuriating | frustrating | outrageous | unacceptable | rude | rudely | unfair | disgusting | ridiculous |
    rip off | rip-off | ripoff | ripped me/us off | ripped off | overcharged | scam/scammed | cheated | lied to | how dare | ignored me/us |
    yelled/shouted at me/us | cut in line | waste of time/money | never again | never going/coming back | drove/drives me crazy/nuts/mad |
    on my nerves | blood boil | disgrace | filthy | incompetent | insulting | anger | rage | unforgivable | worst service |
    never want to | don't want to go/come back/again/there | thanks for nothing | vandalized | vandalised
  hints: stupid | idiot | damn | complain/complained | argument | argued with | had a fight | noisy | dirty | overpriced | useless | sucks/sucked
sorrow:
  feelings: sad | sadder | saddest | saddened | unhappy | miserable | depressed | heartbroken | devastated | disappointed | lonely | homesick |
    upset | gutted | cried | crying | wept | sobbed | in tears | burst into tears | felt/feel/feeling down/low/blue/empty/bad | hopeless |
    regret/regretted | i/we miss | i/we really/still/will miss | miss him/her/them/you/home | bored | let down | dejected | want to cry | gloomy
  signs: sadly | sadness | sorrow | unfortunately | disappointing | disappointment | heartbreaking | depressing | tragic | terrible | awful |
    horrible | dreadful | worst | a pity | a shame | too bad | bummer | ruined | boring | broke my heart | lost my/our/the/a/his/her |
    stolen | stole | robbed | pickpocketed | missed my/our/the | cancelled | canceled | failed | broke my/her/his | broke down | broke up |
    dumped me | injured | hurt my/myself | sprained | got/was/fell/felt/am/is sick/ill | food poisoning | fever | caught a cold | in pain | painful |
    rejected | went wrong | bad day/news | was/is bad | can't/couldn't find | went missing | left me | fell apart | rained out | threw up |
    wish i/we had/hadn't | if only | disaster | nobody came | no one came | flooded | unlucky | was/were/got destroyed | lost everything
  hints: lost | bad | sick | hurt/hurts | pain | tired | exhausted | was/were closed | sold out | delayed | alone | hospital | broken | poor |
    forgot | left my/our | soaked | headache | goodbye | couldn't go/see/get/sleep/eat | missing | worse | surgery | ambulance | gone | tears
  grave: died | passed away | is/was/are/were dead | is/was dying | funeral | was/were/got killed | death of my/our | his/her death | grief | grieving |
    mourning | suicide | miscarriage | cancer | terminal illness | terminally ill | had a stroke | heart attack | intensive care | in a coma |
    lost my/our job/home/house/baby/mother/father/mom/mum/dad/wife/husband/son/daughter/brother/sister/friend/grandmother/grandfather/dog/cat |
    got/was fired | laid off | divorce | divorced | burned/burnt down | put to sleep | be put down | hospitalized | hospitalised | bankrupt |
    hit by a car/truck/bus | evicted | assaulted | no longer with us | months/weeks to live | didn't survive | last goodbye | diagnosed with
desire:
  feelings: would/'d like/love to | i'd/we'd like/love | i'd/we'd really like/love | would really like/love | want to | wants to | wanna | i/we want | hope | hoping |
    wish | can't/cannot wait | can not wait | look/looking forward | dream of | dreaming of | long to | longing | dying to | eager to |
    crave/craving | keen to | itching to | yearn | would be happy/glad to
  signs: hopefully | someday | some day | bucket list | my dream is | fingers crossed | would be nice/great/lovely/fun/wonderful |
    must go/come back | have to go/come back someday | will definitely go/come/be back | i'll/we'll be back
  hints: next time | plan to | planning to | maybe one day
fear:
  feelings: scared | afraid | frightened | terrified | petrified | horrified | nervous | anxious | worried | worry | worrying | panicked | panic |
    panicking | uneasy | alarmed | spooked | freaked out | dread/dreading | fear/feared | trembling | on edge | scared to death | apprehensive
  signs: scary | frightening | terrifying | horrifying | creepy | spooky | eerie | scared/frightened/terrified me/us | nightmare | terror |
    hair-raising | nerve-racking | nerve-wracking | heart was pounding/racing | was/were shaking | nearly/almost died/drowned/fell/crashed |
    going to die | chased me/us | followed me | gave me chills | the creeps | threatened | attacked | earthquake | unsafe | trapped | anxiety |
    car accident/crash | an accident
  hints: dangerous | danger | got lost | stranded | stuck in | typhoon | emergency | turbulence | evacuate/evacuated | tsunami
shame:
  feelings: embarrassed | ashamed | humiliated | mortified | blushed | blushing | guilty | sheepish | self-conscious | turned/went red |
    felt/feel stupid/silly/foolish/awkward | felt/feel so stupid/silly/foolish | felt/feel like an/a idiot/fool
  signs: embarrassing | embarrassment | humiliating | humiliation | mortifying | shameful | awkward | cringe | fool of myself | my fault | faux pas |
    laughed/laughing at me | wanted to disappear/hide | face turned/went red | red in the face | died of embarrassment/shame | lost face |
    my mistake | shame on me | in front of everyone/everybody | blunder | messed/screwed up
  hints: by mistake | apologized/apologised | i apologize/apologise | i'm sorry | oops | tripped | spilled | wrong room/train/name/bus | inside out
relief:
  feelings: relieved | reassured | at ease | calmed down | breathe again
  signs: relief | phew | whew | thank god/goodness/heavens | thankfully | luckily | fortunately | safe and sound | weight off | load off |
    close call | false alarm | nothing serious | peace of mind | just in time | finally over | glad it's/that's over | no one was hurt | nobody was hurt
  recoveries: turned up | found it/them/him/her/my/our | was/were found | got it/them back | gave/brought it back | handed it in | handed in | returned it |
    was returned | came back/home | showed up | made it | in time | worked out | turned out fine/okay/ok/well | was/were/is/am/are fine/okay/ok/alright/safe |
    i'm/we're/he's/she's/it's fine/okay/ok/safe | all right | recovered | got/feel/felt/feeling better | fixed | repaired | sorted out | solved |
    went well | safely | rescued | found the/our/my way | unharmed | caught the next | benign
surprise:
  feelings: surprised | amazed | astonished | astounded | shocked | stunned | startled | speechless | taken aback | blown away | flabbergasted |
    can't/couldn't believe | could not believe | never expected/imagined | didn't expect | did not expect | had no idea | dumbfounded | gobsmacked
  signs: surprise | surprising | surprisingly | astonishing | unexpected | unexpectedly | unbelievable | shocking | wow | whoa | out of the blue |
    jaw dropped | who knew | what a coincidence | of all people | blew my mind | oh my god | omg | no way
  hints: suddenly | all of a sudden | bumped/ran into | strange | weird | it turns out
normal:  # Hides the shorter expression inside.
  idioms: lost count/track | great wall/buddha/barrier/lakes/britain/deal/many | happy hour | good morning/evening/night | i'm afraid not/so/that/i |
    battery/phone died | battery/phone is/was dead | dead sea | death valley | thanks to | no wonder | nice to meet | make/made fun | don't worry |
    no worries | died down/out | lost and found | lost in thought | in nice | tropic of cancer | he/she was born | i was born | cool down/off |
    mad about | died laughing | would you like | do you want to | if you want to | you want to | died in the | was born in
