# Model-labelled. A text, then each value in it as: words = kind, value, unit.
numbers:
  We sold twenty-five of them.: [twenty-five = Number 25]
  It has 1.2 billion users.: [1.2 billion = Number 1200000000]
  one hundred and five thousand, two hundred:
    ["one hundred and five thousand, two hundred = Number 105200"]
  two million three hundred thousand and one:
    [two million three hundred thousand and one = Number 2300001]
  between one million and two million: [one million = Number 1000000, two million = Number 2000000]
  a dozen eggs for half a million people: [a dozen = Number 12, half a million = Number 500000]
  "Add 1 1/2, ¾ or two thirds.":
    [1 1/2 = Number 1.5, ¾ = Number 0.75, two thirds = Number 0.666666666666667]
  three point one four: [three point one four = Number 3.14]
  two and a half million: [two and a half million = Number 2500000]
  "The score was -5, not 1,234,567.89 or .5":
    [-5 = Number -5, "1,234,567.89 = Number 1234567.89", .5 = Number 0.5]
  10k runs and 5m people: [10k = Number 10000, 5m = Number 5000000]
  About 2000 people came.: [2000 = Number 2000]
  "Mr.John Hale, aged 30 years, has a cold.": [30 = Number 30]
  No one saw the twenty-first case of COVID-19.: []
  Call 713-853-3989 about version 1.2.3.: []
  Card 12345678901234567890: [12345678901234567890 = Number]
money:
  It costs US$ 9.: [US$ 9 = Money 9 USD]
  a $1.2 billion deal: [$1.2 billion = Money 1200000000 USD]
  "£3.5m, €20bn and $5K":
    [£3.5m = Money 3500000 GBP, €20bn = Money 20000000000 EUR, $5K = Money 5000 USD]
  EUR 40 or 50 CHF or 12€: [EUR 40 = Money 40 EUR, 50 CHF = Money 50 CHF, 12€ = Money 12 EUR]
  five dollars and twenty cents: [five dollars and twenty cents = Money 5.2 USD]
  up 7 cents or 50p: [7 cents = Money 0.07 USD, 50p = Money 0.5 GBP]
  "$20 CAD, A$3 and 4 Canadian dollars":
    [$20 CAD = Money 20 CAD, A$3 = Money 3 AUD, 4 Canadian dollars = Money 4 CAD]
  "Rs. 5 crore or ₹1,00,000": [Rs. 5 crore = Money 50000000 INR, "₹1,00,000 = Money 100000 INR"]
  a loss of -$4.50: [-$4.50 = Money -4.5 USD]
  It pays $9 an hour.: [$9 = Money 9 USD]
  It cost 10 pounds and weighs 3 pounds.: [10 pounds = Money 10 GBP, 3 pounds = Quantity 3 lb]
  "1.234,50 € or 7,5 euros": ["1.234,50 € = Money 1234.5 EUR", "7,5 euros = Money 7.5 EUR"]
  300 pesos: [300 pesos = Money 300]
  In 2019 $5 was enough.: [2019 = Date 2019, $5 = Money 5 USD]
  It costs $1999.: [$1999 = Money 1999 USD]
ranges:
  $5-10 million: [$5 = Money 5000000 USD, 10 million = Money 10000000 USD]
  between 3 and 5%: [3 = Quantity 3 %, 5% = Quantity 5 %]
  "from $900,000 to $2 million": ["$900,000 = Money 900000 USD", $2 million = Money 2000000 USD]
  Sales rose $2 to $40 million.: [$2 = Money 2 USD, $40 million = Money 40000000 USD]
  Sales rose 5% to $40 million.: [5% = Quantity 5 %, $40 million = Money 40000000 USD]
quantities:
  Take 400 mg or 400mg.: [400 mg = Quantity 400 mg, 400mg = Quantity 400 mg]
  "12.5%, ten per cent and 25 basis points":
    [
      12.5% = Quantity 12.5 %,
      ten per cent = Quantity 10 %,
      25 basis points = Quantity 25 basis point,
    ]
  5 mg/kg at 60 miles per hour: [5 mg/kg = Quantity 5 mg/kg, 60 miles per hour = Quantity 60 mph]
  a 10-kilometre walk and 2000 IU: [10-kilometre = Quantity 10 km, 2000 IU = Quantity 2000 IU]
  3 in 10 bought 2 T-shirts: [3 = Number 3, 10 = Number 10, 2 = Number 2]
durations:
  a 15-year term: [15-year = Duration 15 year]
  Pay within thirty (30) days.: [thirty (30) days = Duration 30 day]
  Wait half an hour or two and a half days.:
    [half an hour = Duration 0.5 hour, two and a half days = Duration 2.5 day]
  a year and a half: [a year and a half = Duration 1.5 year]
  Take it twice a day for a week.: [a week = Duration 1 week]
  a second try: []
temperatures:
  "-5°C, 98.6 °F and 37C":
    [
      -5°C = Temperature -5 celsius,
      98.6 °F = Temperature 98.6 fahrenheit,
      37C = Temperature 37 celsius,
    ]
  minus ten degrees Celsius or 30 degrees:
    [minus ten degrees Celsius = Temperature -10 celsius, 30 degrees = Temperature 30 degree]
times:
  "at 5pm, 10:30 a.m. EST or 23:59:01":
    ["5pm = Time 17:00", "10:30 a.m. EST = Time 10:30 EST", "23:59:01 = Time 23:59:01"]
  "12 am, 12 pm and noon": ["12 am = Time 00:00", "12 pm = Time 12:00", "noon = Time 12:00"]
  half past five in the evening: ["half past five in the evening = Time 17:30"]
  Come back ten to nine pm or 7 at night.: ["ten to nine pm = Time 20:50", "7 at night = Time 19:00"]
  Take two in the morning.: [two = Number 2]
  at six o'clock: ["six o'clock = Time 06:00"]
  open 9-5 pm or 3 to 4.30pm:
    ["9 = Time 09:00", "5 pm = Time 17:00", "3 = Time 15:00", "4.30pm = Time 16:30"]
dates:
  "on Monday, March 5, 2018": ["Monday, March 5, 2018 = Date 2018-03-05"]
  "5 March 2020, the 3rd of May and Sept. 11":
    [5 March 2020 = Date 2020-03-05, 3rd of May = Date XXXX-05-03, Sept. 11 = Date XXXX-09-11]
  "in March 2020, in May and in 1999":
    [March 2020 = Date 2020-03, May = Date XXXX-05, 1999 = Date 1999]
  "2020-03-05 or 2020-03-05T10:00:00Z":
    [2020-03-05 = Date 2020-03-05, "2020-03-05T10:00:00Z = Date 2020-03-05T10:00:00Z"]
  03/05/2020 or 05-Mar-99: [03/05/2020 = Date 2020-03-05, 05-Mar-99 = Date 1999-03-05]
  03/05/2020 or 25/12/2020: [03/05/2020 = Date 2020-05-03, 25/12/2020 = Date 2020-12-25]
  "February 30, 2021 or 29 February 2020":
    ["February 30, 2021 = Date", 29 February 2020 = Date 2020-02-29]
  the 1990s and the 19th century: [1990s = Date 199X, 19th century = Date 18XX]
  44 BC: [44 BC = Date -0043]
  yesterday or next week: [yesterday = Date, next week = Date]
  Theresa May said that 5 may march.: [5 = Number 5]
  In March 5 million left.: [March = Date XXXX-03, 5 million = Number 5000000]
  Dated the 5th day of June, 2023.: ["5th day of June, 2023 = Date 2023-06-05"]
  From 1914-1918: [1914 = Date 1914, 1918 = Date 1918]
addresses:
  "See https://example.org/a?b=1, or example.com.":
    ["https://example.org/a?b=1 = URL https://example.org/a?b=1", example.com = URL example.com]
  Mail ann.lee@example.co.uk about notes.pdf.: [ann.lee@example.co.uk = Email ann.lee@example.co.uk]
whole or absent:
  "CHF 48'750, 3,5 million euros and 640 000 tonnes":
    ["CHF 48'750 = Money 48750 CHF", "3,5 million euros = Money 3500000 EUR", 640 000 tonnes = Quantity 640000 t]
  a quarter of a million dollars: [a quarter of a million dollars = Money 250000 USD]
  "It is negative one, not a negative one.": [negative one = Number -1]
  She tested negative three times.: [three = Number 3]
  "22 M€, ₹120 cr, USD115 and 32 cts":
    [22 M€ = Money 22000000 EUR, ₹120 cr = Money 1200000000 INR, USD115 = Money 115 USD, 32 cts = Money 0.32 USD]
  5 mln dlrs at 7-1/2 pct: [5 mln dlrs = Money 5000000 USD, 7-1/2 pct = Quantity 7.5 %]
  Five Thousand and 50/100 Dollars: [Five Thousand and 50/100 Dollars = Money 5000.5 USD]
  "5 Kenyan shillings, 20 MAD, ETB 7 and 3 billion marks":
    [5 Kenyan shillings = Money 5 KES, 20 = Number 20, ETB 7 = Money 7 ETB, 3 billion marks = Money 3000000000]
  "CAD $20, $5 Canadian, 5 MEUR and euro 2 million at Euro 2020":
    [CAD $20 = Money 20 CAD, $5 Canadian = Money 5 CAD, 5 MEUR = Money 5000000 EUR, euro 2 million = Money 2000000 EUR, 2020 = Date 2020]
  two hundred point five or a dozen and a half:
    [two hundred point five = Number 200.5, a dozen and a half = Number 18]
  one-half of one percent: [one-half of one percent = Quantity 0.5 %]
  two-and-a-half to three years: [two-and-a-half = Duration 2.5 year, three years = Duration 3 year]
  a 3-to-5 year plan: [3 = Duration 3 year, 5 year = Duration 5 year]
  2 hours 30 minutes or 5 ft 10 in: [2 hours 30 minutes = Duration 150 minute, 5 ft 10 in = Quantity 70 in]
  6.02e23 or 5 x 10^9: [6.02e23 = Number, 5 x 10^9 = Number 5000000000]
  120/80 mmHg on 2 500 mg tablets: [120/80 mmHg = Quantity mmHg, 2 500 mg = Quantity mg]
  "€250.000 or 1,0053,234": [€250.000 = Money EUR, "1,0053,234 = Number"]
  thirty (60) days or a month and 3 days: [thirty (60) days = Duration day, a month and 3 days = Duration day]
  In 2019 250 people joined.: [2019 = Date 2019, 250 = Number 250]
  On March 5 200 people came.: [March 5 = Date XXXX-03-05, 200 = Number 200]
  Cash at 31 December 2019 £'000: [31 December 2019 = Date 2019-12-31, 000 = Number]
  16 days from 01/02/2018: [16 days from 01/02/2018 = Date 2018-01-18]
  within 30 days after 1 May 2020: [30 days = Duration 30 day, 1 May 2020 = Date 2020-05-01]
  "14 Feb 98, 2016/Nov/08 and 07/2007":
    [14 Feb 98 = Date 1998-02-14, 2016/Nov/08 = Date 2016-11-08, 07/2007 = Date 2007-07]
  this 12th day of October in the year 2016: [12th day of October in the year 2016 = Date 2016-10-12]
  in nineteen ninety-six: [nineteen ninety-six = Date 1996]
  Q3 2021 and the first half of FY21: [Q3 2021 = Date 2021-Q3, first half of FY21 = Date 2021-H1 fiscal year]
  He scored in the first half.: []
  Write to 1850 Mill Road.: [1850 = Number 1850]
  a ratio of 1:10: []
