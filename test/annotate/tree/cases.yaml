# Model-labelled trees, written token/TAG/label>head, and what each layer should make of them.
- name: active
  tree: Initech/NNP/nsubj>buy did/VBD/aux>buy not/RB/advmod>buy buy/VB the/DT/det>maker
    toy/NN/compound>maker maker/NN/obj>buy in/IN/case>May May/NNP/obl>buy ././punct>buy
  stanford: nsubj(buy,Initech) aux(buy,did) neg(buy,not) det(maker,the) nn(maker,toy)
    dobj(buy,maker) prep(buy,in) pobj(in,May)
  phrases: [Initech, the toy maker, May]
  relations: ["did not buy: SUBJECT Initech; OBJECT the toy maker; OTHER in May"]
  properties: [maker < toy]
  actions: [Initech buy maker]
- name: passive
  tree: Globex/NNP/nsubj:pass>bought was/VBD/aux:pass>bought bought/VBN by/IN/case>Initech
    Initech/NNP/obl:agent>bought
  stanford: nsubjpass(bought,Globex) auxpass(bought,was) prep(bought,by) pobj(by,Initech)
  relations: ["was bought: OBJECT Globex; SUBJECT Initech"]
  actions: [Initech bought Globex]
- name: an amount after "by" is no agent
  tree: Prices/NNS/nsubj:pass>cut were/VBD/aux:pass>cut cut/VBN by/IN/case>5 5/CD/obl>cut
  actions: []
- name: names, titles, possessives and amounts
  tree: Mr./NNP/nmod:desc>John John/NNP/nmod:poss>firm Hale/NNP/flat>John 's/POS/case>John
    firm/NN/nsubj>paid paid/VBD out/RP/compound:prt>paid $/$/obj>paid about/RB/advmod>million
    5/CD/compound>million million/CD/nummod>$ today/NN/obl:unmarked>paid
  stanford: nn(Hale,Mr.) nn(Hale,John) poss(firm,Hale) possessive(Hale,'s) nsubj(paid,firm)
    prt(paid,out) dobj(paid,$) quantmod(million,about) number(million,5) num($,million)
    tmod(paid,today)
  phrases: [Mr. John Hale 's firm, $ about 5 million, today]
- name: coordinated prepositions, and one of two words
  tree: Work/VB in/IN/case>Paris Paris/NNP/obl>Work and/CC/cc>Rome at/IN/case>Rome
    Rome/NNP/conj>Paris because/IN/case>tax of/IN/fixed>because tax/NN/obl>Work
  stanford: prep(Work,in) pobj(in,Paris) cc(in,and) conj(in,at) pobj(at,Rome) mwe(of,because)
    prep(Work,of) pobj(of,tax)
- name: a gerund after a preposition
  tree: Initech/NNP/nsubj>grew grew/VBD after/IN/mark>buying buying/VBG/advcl>grew
    Globex/NNP/obj>buying
  stanford: nsubj(grew,Initech) prep(grew,after) pcomp(after,buying) dobj(buying,Globex)
  actions: [Initech buying Globex]
- name: a copula
  tree: The/DT/det>car red/JJ/amod>car car/NN/nsubj>fast is/VBZ/cop>fast not/RB/advmod>fast
    very/RB/advmod>fast fast/JJ
  stanford: det(car,The) amod(car,red) nsubj(fast,car) cop(fast,is) neg(fast,not) advmod(fast,very)
  relations: ["is not: SUBJECT The red car; OBJECT very fast"]
  properties: [car < red, car < not very fast]
  actions: []
- name: coordinated properties
  tree: Rooms/NNS/nsubj>seem of/IN/case>hotel the/DT/det>hotel hotel/NN/nmod>Rooms seem/VBP
    clean/JJ/xcomp>seem and/CC/cc>quiet quiet/JJ/conj>clean
  stanford: nsubj(seem,Rooms) prep(Rooms,of) det(hotel,the) pobj(of,hotel) acomp(seem,clean)
    cc(clean,and) conj(clean,quiet)
  properties: [Rooms < the hotel, Rooms < clean, Rooms < quiet]
- name: in talks
  tree: Initech/NNP/nsubj>talks is/VBZ/cop>talks in/IN/case>talks talks/NNS to/TO/mark>buy
    buy/VB/acl>talks Globex/NNP/obj>buy
  stanford: nsubj(is,Initech) prep(is,in) pobj(in,talks) aux(buy,to) infmod(talks,buy)
    dobj(buy,Globex)
  actions: [Initech buy Globex]
- name: plans
  tree: Initech/NNP/nsubj>announced announced/VBD its/PRP$/nmod:poss>plans plans/NNS/obj>announced
    to/TO/mark>acquire acquire/VB/acl>plans Globex/NNP/obj>acquire
  actions: [Initech announced plans, Initech acquire Globex]
- name: somebody else's offer
  tree: Hooli/NNP/nsubj>rejected rejected/VBD an/DT/det>offer offer/NN/obj>rejected to/TO/mark>buy
    buy/VB/acl>offer Globex/NNP/obj>buy
  actions: [Hooli rejected offer]
- name: control by the subject, and an apposition
  tree: Initech/NNP/nsubj>agreed agreed/VBD to/TO/mark>buy buy/VB/xcomp>agreed
    its/PRP$/nmod:poss>rival rival/NN/obj>buy Globex/NNP/appos>rival
  relations:
    - "agreed: SUBJECT Initech; OBJECT to buy its rival Globex"
    - "buy: SUBJECT Initech; OBJECT its rival Globex"
  actions: [Initech buy rival, Initech buy Globex]
- name: control by the object
  tree: Hooli/NNP/nsubj>urged urged/VBD Initech/NNP/obj>urged to/TO/mark>buy buy/VB/xcomp>urged
    Globex/NNP/obj>buy
  actions: [Hooli urged Initech, Initech buy Globex]
- name: coordination everywhere
  tree: Ann/NNP/nsubj>bought and/CC/cc>Bob Bob/NNP/conj>Ann bought/VBD and/CC/cc>sold
    sold/VBD/conj>bought cars/NNS/obj>bought or/CC/cc>vans vans/NNS/conj>cars
  actions:
    [
      Ann bought cars,
      Ann bought vans,
      Bob bought cars,
      Bob bought vans,
      Ann sold cars,
      Ann sold vans,
      Bob sold cars,
      Bob sold vans,
    ]
- name: a verb that shares no object
  tree: He/PRP/nsubj>came came/VBD and/CC/cc>saw saw/VBD/conj>came Rome/NNP/obj>saw
  actions: [He saw Rome]
- name: a relative clause
  tree: Initech/NNP/nsubj>grew ,/,/punct>bought which/WDT/nsubj>bought bought/VBD/acl:relcl>Initech
    Globex/NNP/obj>bought ,/,/punct>bought grew/VBD
  stanford: nsubj(grew,Initech) nsubj(bought,which) rcmod(Initech,bought) dobj(bought,Globex)
  relations:
    - "bought: SUBJECT Initech; OBJECT Globex"
    - "grew: SUBJECT Initech , which bought Globex"
  actions: [Initech bought Globex]
- name: a relative clause with no pronoun
  tree: the/DT/det>firm firm/NN Initech/NNP/nsubj>agreed agreed/VBD/acl:relcl>firm to/TO/mark>buy
    buy/VB/xcomp>agreed
  actions: [Initech buy firm]
- name: a relative clause of place
  tree: the/DT/det>town town/NN where/WRB/advmod>works Ann/NNP/nsubj>works works/VBZ/acl:relcl>town
  actions: []
- name: a reduced relative clause in an apposition
  tree: Globex/NNP ,/,/punct>firm a/DT/det>firm firm/NN/appos>Globex owned/VBN/acl>firm
    by/IN/case>Initech Initech/NNP/obl>owned
  stanford: det(firm,a) appos(Globex,firm) partmod(firm,owned) prep(owned,by) pobj(by,Initech)
  actions: [Initech owned firm, Initech owned Globex]
- name: a company speaks of itself
  tree: Initech/NNP/nsubj>said said/VBD it/PRP/nsubj>buy would/MD/aux>buy buy/VB/ccomp>said
    Globex/NNP/obj>buy
  actions: [it buy Globex, Initech buy Globex]
- name: a person is not "it"
  tree: Ann/NNP/nsubj>said Lee/NNP/flat>Ann said/VBD it/PRP/nsubj>broke broke/VBD/ccomp>said
    records/NNS/obj>broke
  actions: [it broke records]
- name: a headline
  tree: Initech/NN to/TO/mark>take take/VB/acl>Initech over/RP/compound:prt>take Globex/NNP/obj>take
  actions: [Initech take Globex]
- name: a cleft sentence, and examples
  tree: It/PRP/expl>Initech was/VBD/cop>Initech Initech/NNP that/WDT/nsubj>bought
    bought/VBD/advcl:relcl>Initech firms/NNS/obj>bought including/VBG/case>Globex
    Globex/NNP/nmod>firms
  actions: [Initech bought firms, Initech bought Globex]
- name: the means of a passive
  tree: Fat/NN/nsubj:pass>cleared is/VBZ/aux:pass>cleared cleared/VBN by/IN/mark>adding
    adding/VBG/advcl>cleared salt/NN/obj>adding
  actions: []
- name: a stock ticker names nobody
  tree: Initech/NNP/nsubj>bought (/-LRB-/punct>NYSE NYSE/NNP/appos>Initech :/:/punct>INI
    INI/NNP/appos>NYSE )/-RRB-/punct>NYSE bought/VBD Globex/NNP/obj>bought
  actions: [Initech bought Globex]
- name: a second object after a date
  tree: Initech/NNP/nsubj>bought bought/VBD Globex/NNP/obj>bought in/IN/case>2015
    2015/CD/obl>bought and/CC/cc>Hooli Hooli/NNP/conj>2015 later/RB/advmod>bought
  actions: [Initech bought Globex, Initech bought Hooli]
- name: a date is one phrase
  tree: It/PRP/nsubj>ended ended/VBD on/IN/case>3 3/CD/obl>ended May/NNP/nmod:unmarked>3
    2024/CD/nmod:unmarked>3
  phrases: [It, 3 May 2024]
