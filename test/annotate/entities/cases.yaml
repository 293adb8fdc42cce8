# Linking against the default knowledge base. [Kind words] marks what the name finder found.
# Each entity is its text, then "> title" if it is linked, or "= label" if it is not and that differs.
- name: the prior picks the best-known bearer
  text: She flew to [Place Paris].
  entities: [Paris > Paris]
- name: a state after a comma picks the town
  text: He was born in [Place Paris], [Place Texas].
  entities: ["Paris > Paris, Texas", Texas > Texas]
- name: a town too small to be among a name's first candidates
  text: She lives in [Place Springfield], [Place Florida].
  entities: ["Springfield > Springfield, Florida", Florida > Florida]
- name: an abbreviated state
  text: The plant in [Place Paris], TN closed.
  entities: ["Paris > Paris, Tennessee"]
- name: two towns of one name
  text: "[Place Paris], [Place Texas] is not [Place Paris], [Place France]."
  entities: ["Paris > Paris, Texas", Texas > Texas, Paris > Paris, France > France]
- name: a later mention is the town that was spelled out
  text: He is from [Place Paris], [Place Texas]. He loves [Place Paris].
  entities: ["Paris > Paris, Texas", Texas > Texas, "Paris > Paris, Texas"]
- name: the other places pick the town
  text: The rodeo in [Place Paris] drew riders from [Place Dallas], [Place Lubbock] and all over [Place Texas].
  entities: ["Paris > Paris, Texas", Dallas > Dallas, "Lubbock > Lubbock, Texas", Texas > Texas]
- name: one mention of a state does not outweigh a capital
  text: She flew from [Place Texas] to [Place Paris].
  entities: [Texas > Texas, Paris > Paris]
- name: the other places pick the state
  text: "[Place Atlanta] is the capital of [Place Georgia]."
  entities: [Atlanta > Atlanta, Georgia > Georgia (U.S. state)]
- name: the other places pick the country
  text: "[Place Tbilisi] is the capital of [Place Georgia]."
  entities: [Tbilisi > Tbilisi, Georgia > Georgia (country)]
- name: the company and not the fruit
  text: "[Company Apple] sells phones. I ate an apple."
  entities: [Apple > Apple Inc.]
- name: a capital that only opens the sentence
  text: Apple pie is sweet. Reading is fun. Who told us?
  entities: []
- name: a surname takes the full name
  text: "[Person Wayne Rooney] scored. Later [Person Rooney] left."
  entities: [Wayne Rooney > Wayne Rooney, Rooney > Wayne Rooney]
- name: a surname takes an unknown full name over a famous bearer
  text: "[Person Zelda Obama] spoke. [Person Obama] left."
  entities: [Zelda Obama, Obama = Zelda Obama]
- name: a surname takes the latest of two
  text: "[Person Ann Quorrel] met [Person Bob Quorrel]. Then [Person Quorrel] left."
  entities: [Ann Quorrel, Bob Quorrel, Quorrel = Bob Quorrel]
- name: a headline's surname, a missed one and a mistyped one
  text: "[Person Quorrel] quits. Today [Person Ann Quorrel] quit. We asked Quorrel and thanked [Company Quorrel]."
  entities: [Quorrel = Ann Quorrel, Ann Quorrel, Quorrel = Ann Quorrel, Quorrel = Ann Quorrel]
- name: a surname that is a country
  text: "[Person Tim Jordan] spoke. [Place Jordan] said he had been in [Place Jordan]."
  entities: [Tim Jordan, Jordan = Tim Jordan, Jordan > Jordan]
- name: a common surname alone is nobody in particular
  text: We met Mr. [Person Adams].
  entities: [Adams]
- name: titles are no part of a name
  text: "[Person President Barack Obama] met [Person Mr. John Quorrel] and [Person Dr Ann Vexley]."
  entities: [Barack Obama > Barack Obama, John Quorrel, Ann Vexley]
- name: an employer and a title before an unknown name
  text: We met [Person Microsoft CEO Ann Vexley].
  entities: [Microsoft > Microsoft, Ann Vexley]
- name: an acronym and a short form of unknown names
  text: The [Organisation Vexley Water Board] ([Organisation VWB]) sued [Company Globex] Corp. and [Organisation Globex] paid.
  entities: [Vexley Water Board, VWB = Vexley Water Board, Globex Corp., Globex = Globex Corp.]
- name: a legal form that the title lacks
  text: Shares of [Company Microsoft Corp.] rose.
  entities: [Microsoft Corp. > Microsoft]
- name: known names that were missed
  text: Yesterday we saw Angela Merkel in Berlin.
  entities: [Angela Merkel > Angela Merkel, Berlin > Berlin]
- name: a known name that was cut short
  text: They sailed to Papua [Place New Guinea].
  entities: [Papua New Guinea > Papua New Guinea]
- name: known names that were run together
  text: They toured [Place Germany and France].
  entities: [Germany > Germany, France > France]
- name: an unknown name with a known word in it
  text: We ate at [Company Paris Bakery] with [Person Paris Jordan] near Little Berlin Diner.
  entities: [Paris Bakery, Paris Jordan]
- name: accents, capitals and full stops
  text: "[Place LONDON] - Flights from [Place Sao Paulo] to the [Place U.S.] stopped."
  entities: [LONDON > London, Sao Paulo > São Paulo, U.S. > United States]
- name: a demonym
  text: We drank Italian wine.
  entities: [Italian > Italy]
- name: words that name properties of objects
  text: "[Company __proto__] hired [Person Constructor]."
  entities: [__proto__, Constructor]
- name: a state's code after a town
  text: They play in [Place Tampa], [Place FL] and [Place New York], [Place NY].
  entities:
    ["Tampa > Tampa, Florida", FL > Florida, New York > New York City, NY > New York (state)]
- name: a town that the base lacks is not its namesake in another state
  text: He left [Place Lubbock], [Place Vermont]. He missed [Place Lubbock].
  entities: [Lubbock, Vermont > Vermont, Lubbock]
- name: the capital with its comma
  text: She works in [Place Washington], [Place D.C.] now.
  entities: ["Washington, D.C. > Washington, D.C."]
- name: a word such as University belongs to the name
  text: She teaches at [Place Lubbock] University.
  entities: [Lubbock University]
- name: a firm is not the place that it is named after
  text: "[Company Sierra Nevada Corporation] builds spacecraft."
  entities: [Sierra Nevada Corporation]
- name: an institution of another country
  text: In [Place Nigeria] the [Organisation Supreme Court] sits in [Place Abuja].
  entities: [Nigeria > Nigeria, Supreme Court, Abuja > Abuja]
- name: an institution at home
  text: In [Place Ohio] and [Place Texas] they await the [Organisation Supreme Court].
  entities: [Ohio > Ohio, Texas > Texas, Supreme Court > Supreme Court of the United States]
- name: a language and a nationality
  text: The French minister spoke in French.
  entities: [French > France, French > French language]
- name: a title that ends in small letters
  text: The [Place U.S.] government agreed.
  entities: [U.S. government > Federal government of the United States]
- name: a common noun that the base knows
  text: She paid in bitcoin.
  entities: [bitcoin > Bitcoin]
- name: a club and its city
  text: "[Person Mohamed Salah] scored against [Place Barcelona]. He lives in [Place Liverpool]."
  entities: [Mohamed Salah > Mohamed Salah, Barcelona > FC Barcelona, Liverpool > Liverpool]
- name: a national team and its country
  text: "[Person Wayne Rooney] scored against [Place Spain] in [Place Spain]."
  entities: [Wayne Rooney > Wayne Rooney, Spain > Spain national football team, Spain > Spain]
- name: a noun says what the name is
  text: They sailed up the river [Place Amazon].
  entities: [Amazon > Amazon River]
- name: a surname with one famous bearer
  text: We met Mrs. [Person Merkel].
  entities: [Merkel > Angela Merkel]
- name: a title that is part of the name
  text: We met [Person Prince Harry].
  entities: ["Prince Harry > Prince Harry, Duke of Sussex"]
- name: a team by its last word
  text: "[Organisation Manchester United] won, though [Place United] were lucky."
  entities: [Manchester United > Manchester United F.C., United > Manchester United F.C.]
- name: a people is not its country
  text: We met two Italians.
  entities: []
- name: a dateline names a town
  text: '[Place WASHINGTON] - Voters in [Place Oregon] and [Place Seattle] were angry.'
  entities: ['WASHINGTON > Washington, D.C.', Oregon > Oregon, Seattle > Seattle]
- name: a name in quotes is not the place
  text: The engine "[Place Lincoln]" was scrapped.
  entities: [Lincoln]
- name: a firm whose name ends in 's, taken for a person
  text: "[Person Macy]'s is closing stores."
  entities: ["Macy's > Macy's"]
- name: a product's model stands for it later
  text: I sold my [Product Volkswagen Golf]. The Golf was old.
  entities: [Volkswagen Golf > Volkswagen Golf, Golf > Volkswagen Golf]
- name: the players say which World Cup it is
  text: "[Person Virat Kohli] and [Person Sachin Tendulkar] won the [Event World Cup]."
  entities: [Virat Kohli > Virat Kohli, Sachin Tendulkar > Sachin Tendulkar, World Cup > Cricket World Cup]
- name: countries that play are teams, under their sport's name for them
  text: "[Place Ireland] beat [Place Scotland] at rugby union."
  entities:
    - Ireland > Ireland national rugby union team
    - Scotland > Scotland national rugby union team
    - rugby union > Rugby union
- name: a court is the main country's, though another is named
  text: In [Place Mumbai], [Place Chennai] and [Place India] at large, [Place US] firms fear the [Organisation Supreme Court].
  entities: [Mumbai > Mumbai, Chennai > Chennai, India > India, US > United States, Supreme Court > Supreme Court of India]
- name: letters that the text gives another meaning
  text: He has hypersensitivity pneumonitis ([Company HP]). [Company HP] is rare.
  entities: []
- name: ordinary words that spell a shop's name
  text: We met on Tuesday morning.
  entities: []
- name: the word that sets a title apart is no part of the mention
  text: We ate at a Subway restaurant.
  entities: [Subway > Subway (restaurant)]
- name: sports and diseases in lower case
  text: He gave up tennis because of asthma.
  entities: [tennis > Tennis, asthma > Asthma]
- name: a plain word that the name finder took for a name
  text: Teachers in [Place Ohio] wore [Person red].
  entities: [Ohio > Ohio]
- name: a city that plays is its team in the text's sport, and never the city
  text: "[Person LeBron James] watched [Place Boston] beat [Place Omaha] in [Place Chicago]."
  entities: [LeBron James > LeBron James, Boston > Boston Celtics, Omaha, Chicago > Chicago]
- name: a known name that only begins a longer one
  text: She bought an [Product iPhone] 99 Ultra at the [Place Ohio] Statehouse.
  entities: [iPhone 99 Ultra, Ohio Statehouse]
- name: a title or a date after a place is no part of its name
  text: "[Place Ohio] Treasurer [Person Ann Lee] flies to [Place Paris] Tuesday."
  entities: [Ohio > Ohio, Ann Lee, Paris > Paris]
- name: a result makes teams of places, though the sport is not named
  text: "[Place Michigan] beat [Place Alabama] 30-24 in [Place Pasadena], [Place California]."
  entities: [Michigan, Alabama, "Pasadena > Pasadena, California", California > California]
- name: a passing sport makes no team of a country
  text: "[Person Joe Biden] left his golf to tell [Organisation NATO] and [Organisation UNESCO] of sanctions against [Place Iran], and [Person Lionel Messi] agreed."
  entities: [Joe Biden > Joe Biden, golf > Golf, NATO > NATO, UNESCO > UNESCO, Iran > Iran, Lionel Messi > Lionel Messi]
- name: an ordinary word that is listed with a name
  text: Visa and [Company Mastercard] settled.
  entities: [Visa > Visa Inc., Mastercard > Mastercard]
- name: a surname that everyone knows, though relatives and words share it
  text: "[Person Trump] denied it, and [Person Obama] and [Person Biden] were silent."
  entities: [Trump > Donald Trump, Obama > Barack Obama, Biden > Joe Biden]
- name: a storm that was taken for a person
  text: They fled [Person Hurricane Katrina].
  entities: [Hurricane Katrina > Hurricane Katrina]
- name: a plus makes another name
  text: It is on [Company ESPN]+ now.
  entities: [ESPN+]
- name: a ruler of another realm
  text: He served [Person Louis XIV] of [Place Ruritania].
  entities: [Louis XIV of Ruritania]
- name: a name inside a quoted title
  text: They sang “[Person Jesus] Is Just Alright,” and left.
  entities: [Jesus Is Just Alright]
- name: quoted names are no title
  text: He wrote “[Place France] and [Place Spain]” on it.
  entities: [France > France, Spain > Spain]
- name: a district is not its town, on either side of the word
  text: It lies in [Place Chhindwara] district, in [Place India], far from district [Place Jhelum].
  entities: [Chhindwara, India > India, Jhelum]
- name: an office picks the best-known bearer of a surname
  text: "[Person Joe Biden] has a son, [Person Hunter Biden]. Later President [Person Biden] spoke."
  entities: [Joe Biden > Joe Biden, Hunter Biden > Hunter Biden, Biden > Joe Biden]
- name: an attachment's file name is no name
  text: "[Person Maria Ostwald] sent [Person CrudeStocks.pdf] and [Company Budget_Q3.xlsx] ."
  entities: [Maria Ostwald]
- name: what is based somewhere is based in a place
  text: "[Company Novartis] bought the [Organisation Liverpool]-based drugmaker."
  entities: [Novartis > Novartis, Liverpool > Liverpool]
- name: what is based on something is not
  text: "They sell [Product Android]-based tools."
  entities: [Android > Android (operating system)]
- name: a titled surname is not short for a firm
  text: "[Company Quorrel Technologies] and [Company Vexley Corp.] grew, said Mr [Person Quorrel] and Ms. [Person Vexley]."
  entities: [Quorrel Technologies, Vexley Corp., Quorrel, Vexley]
