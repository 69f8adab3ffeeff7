- id: birth-pulses-total
  revision: 1
  title: Count all the animals
  level: warm-up
  kind: number
  model: birth-pulses-map
  draw:
    p: [2, 3, 4]
    tau: ln(p)
    beta: [2, 3, 4]
    b: [1, 2, 3, 5]
    total: [12, 24, 36]
    y0: [2, 3, 4, 5]
    x0: total - y0
  question: |
    Between pulses, prey and predators obey

    $$\begin{aligned} x' &= -x - \frac{ {{beta}}xy }{x + y}, \\[2ex] y' &= \frac{ {{beta}}xy }{x + y} - y. \end{aligned}$$

    A season lasts $\tau = \ln {{p}}$, and ends with a pulse that adds ${{b}}$ to the prey. Just after one pulse, $x = {{x0}}$ and $y = {{y0}}$. What is the total $x + y$ just after the next?
  hints:
    - You need neither $x$ nor $y$ alone. Add the two equations.
    - First let the total decay for the time $\tau$. The batch arrives only then.
  solution: |
    Predation cancels from the sum of the equations, so the total $N = x + y$ obeys $N' = -N$. It starts at ${{total}}$, and one season multiplies it by $e^{-\tau} = 1/{{p}}$. Then comes the pulse:

    $$N = \frac{ {{total}} }{ {{p}} } + {{b}} = {{total/p + b}}.$$
  answer: total/p + b
  mistakes:
    - answer: total/p
      reply: That is the total just before the pulse. The batch is still to come.
    - answer: (total + b)/p
      reply: That lets the new batch die off for a season too. It arrives at the season's end.
    - answer: total + b
      reply: Predation leaves the total unchanged, but both species also die at the rate $1$.
  verify: { run: { from: [x0, y0], time: 1 }, value: x + y }

- id: birth-pulses-census
  revision: 1
  title: Next year's census
  level: core
  kind: point
  model: birth-pulses-map
  draw:
    p: [2, 3]
    beta: [2, 3]
    tau: ln(p)
    q: p^beta
    b: [1, 2, 3, 4]
    y0: [1, 2, 3, 4]
    x0: { from: 2, to: 36, step: 1 }
    left: (x0 + y0)/p
    y1: left*q*y0/(x0 + q*y0)
    x1: left - y1
  require: ['abs(10*y1 - flr(10*y1 + 0.5)) < 1e-9', 'mod(x0 + y0, p) == 0']
  question: |
    Between pulses, prey and predators obey

    $$\begin{aligned} x' &= -x - \frac{ {{beta}}xy }{x + y}, \\[2ex] y' &= \frac{ {{beta}}xy }{x + y} - y. \end{aligned}$$

    A season lasts $\tau = \ln {{p}}$, and ends with a pulse that adds ${{b}}$ to the prey. Just after one pulse the state is $({{x0}}, {{y0}})$. Find the state $(x, y)$ just after the next.
  hints:
    - Follow the total $x + y$ and the odds $y/x$. Each grows or decays exponentially.
    - The total decays at the rate $1$, and the odds grow at the rate ${{beta}}$. By what factor does a season change each?
    - Share out the final total according to the final odds, and only then add the batch.
  solution: |
    In one season the total is divided by $e^\tau = {{p}}$, and falls from ${{x0 + y0}}$ to ${{left}}$. The odds $y/x$ are multiplied by $e^{ {{beta}}\tau } = {{q}}$, and rise from ${{y0}} : {{x0}}$ to ${{q*y0}} : {{x0}}$. So just before the pulse

    $$y = {{left}} \times \frac{ {{q*y0}} }{ {{x0 + q*y0}} } = {{y1}},$$

    and $x = {{left}} - {{y1}} = {{x1}}$. The pulse adds ${{b}}$ to the prey alone, and leaves the state at $({{x1 + b}}, {{y1}})$.
  answer: [x1 + b, y1]
  mistakes:
    - answer: [x1, y1]
      reply: That is the state just before the pulse. Add the batch.
    - answer: [x1 + b, y1 + b]
      reply: Only the prey are born in pulses. The predators do not jump.
    - answer: [x0/p + b, y0/p]
      reply: Your total is right, but nobody has been eaten. The odds $y/x$ rise during the season.
  help:
    - kind: number
      text: What is the total $x + y$ just before the next pulse?
      name: left
      answer: (x0 + y0)/p
      verify: { run: { from: [x0, y0], time: 1 }, value: x + y - b }
    - kind: number
      text: The odds $y/x$ are multiplied by $e^{ {{beta}}\tau }$. What are they just before the pulse?
      name: odds
      answer: q*y0/x0
      verify: { run: { from: [x0, y0], time: 1 }, value: y/(x - b) }
    - kind: number
      text: What share of the total are predators at those odds?
      answer: odds/(1 + odds)
      verify: { run: { from: [x0, y0], time: 1 }, value: y/(x + y - b) }
  verify: { run: { from: [x0, y0], time: 1 }, value: [x, y] }

- id: birth-pulses-fixed-point
  revision: 1
  title: The yearly rhythm
  level: core
  kind: point
  model: birth-pulses-map
  draw:
    p: [2, 3, 4]
    q: { from: 3, to: 11, step: 1 }
    tau: ln(p)
    beta: ln(q)/tau
    b: { from: 1, to: 12, step: 1 }
    total: b*p/(p - 1)
    xs: b*q/(q - 1)
    ys: total - xs
  require: [q > p, 'mod(20*b, q - 1) == 0', 'mod(2*b, p - 1) == 0']
  question: |
    Just after each birth pulse, the total $N = x + y$ and the predators $y$ are counted. From one census to the next,

    $$\begin{aligned} N_{n+1} &= \frac{N_n}{ {{p}} } + {{b}}, \\[2ex] y_{n+1} &= \frac{ {{q}}y_n }{ {{p}}\,(1 + {{q - 1}}y_n/N_n) }. \end{aligned}$$

    Find the prey and the predators, $(x^*, y^*)$, at the fixed point with both species.
  hints:
    - The first line does not mention $y$. Which total does it leave unchanged?
    - In the second line put $y_{n+1} = y_n$, and cancel it, since it is not zero.
  solution: |
    The total stands still when $N = N/{{p}} + {{b}}$, so $N^* = {{total}}$. Cancelling $y$ from the second line leaves

    $$1 + {{q - 1}}\,\frac{y}{N^*} = {{q/p}}.$$

    So the predators' share is $y/N^* = {{ys/total}}$, and $y^* = {{ys}}$. The rest are prey: $x^* = {{total}} - {{ys}} = {{xs}}$.
  answer: [xs, ys]
  mistakes:
    - answer: [total, ys]
      reply: Your first number is the total $N^*$. Take the predators away to find the prey.
    - answer: [total, 0]
      reply: That is the fixed point at which the prey live alone. There is another, with $y > 0$.
    - answer: [xs - b, ys]
      reply: That is the state just before a pulse. The census is taken just after it.
  verify: { at: [xs, ys], value: [x, y] }

- id: birth-pulses-invasion
  revision: 1
  title: Can a few predators invade?
  level: warm-up
  kind: number
  model: birth-pulses-map
  draw:
    p: [2, 3, 4, 5]
    q: [2, 3, 4, 5, 6, 8, 9, 10, 12]
    tau: ln(p)
    beta: ln(q)/tau
    b: [1, 2, 3, 4]
    total: b*p/(p - 1)
  require: [q != p]
  question: |
    The stroboscopic map

    $$\begin{aligned} x_{n+1} &= \frac{x_n\,(x_n + y_n)}{ {{p}}\,(x_n + {{q}}y_n) } + {{b}}, \\[2ex] y_{n+1} &= \frac{ {{q}}y_n\,(x_n + y_n) }{ {{p}}\,(x_n + {{q}}y_n) } \end{aligned}$$

    has the fixed point $E_0 = ({{total}}, 0)$. Find the larger of its two multipliers.
  hints:
    - Without predators there will never be any, so the Jacobian at $E_0$ is triangular.
    - For one diagonal entry, put $y_n = 0$ in the first line. For the other, find the limit of $y_{n+1}/y_n$ as $y_n \to 0$.
  solution: |
    On the axis $y = 0$ the map is $x_{n+1} = x_n/{{p}} + {{b}}$, so one multiplier is $1/{{p}}$. The Jacobian is triangular, and the other is

    $$R = \lim_{y_n \to 0} \frac{y_{n+1} }{y_n} = {{q/p}}.$$

    This is the larger. It is the factor by which rare predators multiply in a season: they invade if it exceeds $1$, and fade away if it is less. The size of the batch does not come into it.
  answer: q/p
  mistakes:
    - answer: 1/p
      reply: That is the smaller multiplier, which belongs to a disturbance of the prey alone.
    - answer: q
      reply: That is the factor by which the odds $y/x$ grow between pulses. Predators die during the season too.
    - answer: ln(q/p)
      reply: That is the logarithm of the multiplier. A map's multiplier is the factor itself, to be compared with $1$.
  verify: { at: [total, 0], value: 'max(lambda1, lambda2)' }

- id: birth-pulses-jury-proof
  revision: 2
  title: Three conditions are enough
  level: core
  kind: order
  draw:
    route: [1, 2, 3]
  question: |
    Let $P(\lambda) = \lambda^2 - T\lambda + D$ have real roots $\lambda_1$ and $\lambda_2$, and suppose that $P(1) > 0$, $P(-1) > 0$ and $D < 1$.

    Put these steps in an order that proves that both roots lie between $-1$ and $1$.
  hints:
    - Some steps need nothing before them. Look for those that tie $P$ or $D$ to the roots, or that only combine the hypotheses.
    - For each of the others, ask which fact it uses, and which step supplies that fact.
  solution: |
    Everything rests on $P(\lambda) = (\lambda - \lambda_1)(\lambda - \lambda_2)$, which makes $D$ the product of the roots. A step that draws on either fact must come after the step that states it.

    The conditions $P(1) > 0$ and $P(-1) > 0$ say that neither $1$ nor $-1$ separates the roots. So if one root is between these two points, both are. And $D < 1$ does not let both lie beyond $1$, or both beyond $-1$. The conclusion needs both halves, and comes last.

    Notice that $D < 1$ is needed although no root is complex.
  steps:
    - text: Factorise $P(\lambda) = (\lambda - \lambda_1)(\lambda - \lambda_2)$, so that $D = \lambda_1\lambda_2$.
    - text: The product $(1 - \lambda_1)(1 - \lambda_2)$ is then positive, so the roots lie on the same side of $1$.
      when: route == 1
    - text: If that side were the right of $1$, we should have $D > 1$. So both roots are less than $1$.
      when: route == 1
    - text: The product $(1 + \lambda_1)(1 + \lambda_2)$ is then positive, so the roots lie on the same side of $-1$.
      when: route == 1
      after: [1]
    - text: If that side were the left of $-1$, we should have $D > 1$. So both roots are greater than $-1$.
      when: route == 1
    - text: The two bounds together give $|\lambda_1| < 1$ and $|\lambda_2| < 1$.
      when: route == 1
      after: [3, 5]
    - text: These factors show that $P \le 0$ at the roots and everywhere between them.
      when: route == 2
    - text: That stretch therefore holds neither $1$ nor $-1$.
      when: route == 2
    - text: So it lies within one of the three intervals into which those two points cut the line.
      when: route == 2
    - text: In either of the outer intervals, the product of the roots would exceed $1$.
      when: route == 2
    - text: Since $D < 1$, only the middle interval is left.
      when: route == 2
    - text: Adding the inequalities $P(1) > 0$ and $P(-1) > 0$ gives $D > -1$.
      when: route == 3
      after: []
    - text: So $|\lambda_1\lambda_2| < 1$, and at least one root, say $\lambda_1$, lies between $-1$ and $1$.
      when: route == 3
      after: [1, 12]
    - text: In the positive products $(1 - \lambda_1)(1 - \lambda_2)$ and $(1 + \lambda_1)(1 + \lambda_2)$, the first factors are therefore positive.
      when: route == 3
    - text: The second factors must be positive too, which puts $\lambda_2$ between $-1$ and $1$ as well.
      when: route == 3

- id: birth-pulses-third-condition
  revision: 2
  title: Checking a Jury test
  level: core
  kind: fault
  draw:
    low: { from: 1.1, to: 1.6, step: 0.1 }
    gap: { from: 0.2, to: 1, step: 0.1 }
    high: low + gap
    sum: low + high
    product: low*high
    slip: [1, 2, 3, 4, 5]
  question: |
    A reader applies the Jury test to a fixed point whose Jacobian has the trace $T = {{sum}}$ and the determinant $D = {{product}}$.

    Which is the first step that goes wrong?
  hints:
    - The three conditions are $1 - T + D > 0$, $1 + T + D > 0$ and $D < 1$.
    - Work out $T^2 - 4D$, and then the multipliers themselves.
  solution: |
    Here $1 - T + D = {{1 - sum + product}}$ and $1 + T + D = {{1 + sum + product}}$ are positive, so only the third condition fails, and the point is unstable. But $D > 1$ says only that the *product* of the multipliers exceeds $1$. As $T^2 - 4D = {{gap^2}}$ is positive, they are real:

    $$\lambda = \frac{ {{sum}} \pm {{gap}} }{2},$$

    that is, ${{low}}$ and ${{high}}$. Both exceed $1$, so the iterates run away in every direction, without spiralling. Step {{slip}} is the first to depart from this.

    A remark in Hui's paper pairs a failed third condition with complex multipliers. That holds when $(T, D)$ has just left the Jury triangle through its top side, but need not further away.
  steps:
    - text: The first condition holds, since $1 - T + D = {{1 - sum + product}}$ is positive.
      when: slip != 1
      reply: The arithmetic is right, and this is the first condition.
    - text: The first condition holds, since $1 + T - D = {{1 + sum - product}}$ is positive.
      when: slip == 1
      faulty: true
      reply: It does hold, but the number to test is $1 - T + D = {{1 - sum + product}}$.
    - text: The second holds, since $1 + T + D = {{1 + sum + product}}$ is positive.
      when: slip != 2
      reply: The arithmetic is right, and this is the second condition.
    - text: The second holds, since $T^2 + D = {{sum^2 + product}}$ is positive.
      when: slip == 2
      faulty: true
      reply: It does hold, but the number to test is $1 + T + D = {{1 + sum + product}}$.
    - text: The third fails, since $D > 1$. So the fixed point is unstable.
      when: slip != 3
      reply: This is sound. If the product of the multipliers exceeds $1$, one of them lies outside the unit circle.
    - text: The third fails, since $T > 0$. So the fixed point is unstable.
      when: slip == 3
      faulty: true
      reply: A positive trace makes a flow unstable, but not a map. The third condition fails because $D > 1$.
    - text: As $T^2 > 4D$, the multipliers are real, and both lie outside the unit circle.
      when: slip != 4
      reply: This is sound. They are ${{low}}$ and ${{high}}$.
    - text: As only the third fails, the multipliers are a complex pair outside the unit circle.
      when: slip == 4
      faulty: true
      reply: Two real multipliers beyond $1$ also pass the first two conditions and fail the third. These are ${{low}}$ and ${{high}}$.
    - text: So nearby iterates move away from the point, without spiralling round it.
      when: slip < 4
      reply: This is sound. Two real multipliers beyond $1$ stretch a displacement along both eigenvectors.
    - text: So nearby iterates move away from the point, and spiral round it as they go.
      when: slip == 4
      reply: That would follow, if the pair were complex. Look earlier.
    - text: So nearby iterates move away from the point, and change sides at every step.
      when: slip == 5
      faulty: true
      reply: That takes a negative multiplier. These are ${{low}}$ and ${{high}}$, and both are positive.

- id: birth-pulses-reciprocal
  revision: 1
  title: Turn the predators upside down
  level: hard
  kind: formula
  model: birth-pulses-map
  draw:
    p: [2, 3, 4]
    gain: [2, 3, 4, 5]
    q: gain*p
    tau: ln(p)
    beta: ln(q)/tau
    total: [2, 3, 4, 5, 6]
    b: total*(p - 1)/p
    ys: total*(gain - 1)/(q - 1)
    y0: [1, 1/2]
  require: [abs(y0 - ys) > 0.05]
  question: |
    Once the total has settled, the predators in a pulsed model follow the Beverton–Holt map

    $$y_{n+1} = \frac{ {{gain*total}}y_n }{ {{total}} + {{q - 1}}y_n }.$$

    Starting from $y_0 = {{y0}}$, find a formula for $y_n$ in terms of $n$.
  hints:
    - Put $w_n = 1/y_n$, and take the reciprocal of both sides.
    - The rule for $w_n$ is linear. Find its fixed point $w^*$, and see what one step does to $w_n - w^*$.
  solution: |
    The reciprocal $w_n = 1/y_n$ obeys

    $$w_{n+1} = \frac{w_n}{ {{gain}} } + {{(q - 1)/(gain*total)}},$$

    which has the fixed point $w^* = {{1/ys}}$. Each step divides $w_n - w^*$ by ${{gain}}$, and $w_0 - w^* = {{1/y0 - 1/ys}}$. So

    $$y_n = \frac{1}{w^* + (w_0 - w^*)/{{gain}}^n}$$

    with these two values. As $n$ grows, $y_n$ tends to $1/w^* = {{ys}}$, and never overshoots it.
  variables: { n: [0, 5] }
  answer: 1/(1/ys + (1/y0 - 1/ys)/gain^n)
  mistakes:
    - answer: 1/ys + (1/y0 - 1/ys)/gain^n
      reply: That is the reciprocal $1/y_n$. Turn it the right way up.
    - answer: y0*gain^n
      reply: That is how the predators would grow if they stayed rare. The denominator holds them back.
    - answer: ys + (y0 - ys)/gain^n
      reply: That is the linear approximation near the fixed point. It is the reciprocal $1/y_n$ that approaches its limit in exactly this way.
    - answer: 1/(1/ys + 1/(y0*gain^n))
      reply: Try $n = 0$. What shrinks at each step is the distance of $1/y_n$ from its limit.
  help:
    - kind: numbers
      text: Put $w_n = 1/y_n$, and write the map as $w_{n+1} = aw_n + k$.
      labels: [$a$, $k$]
      name: [slope, shift]
      answer: [1/gain, (q - 1)/(gain*total)]
      verify: { at: [total - ys, ys], value: [det*p, (1 - det*p)/y] }
    - kind: number
      text: Find the fixed point $w^*$ of that rule. Each step multiplies $w_n - w^*$ by $a$.
      answer: shift/(1 - slope)
      verify: { at: [total - ys, ys], value: 1/y }
  verify:
    # The map takes whole steps only. Between them the formula is the logistic curve that the map samples.
    - run: { from: [total - y0, y0], time: ceil(n) }
      value: y
      equals: 1/(1/ys + (1/y0 - 1/ys)/gain^ceil(n))
    - model: rosenzweig-macarthur
      set: { K: ys }
      run: { from: [y0, 0], time: n*ln(gain) }
      value: x

- id: birth-pulses-hatchery
  revision: 1
  title: Run the hatchery
  level: hard
  kind: parameters
  model: birth-pulses-map
  draw:
    beta: 2
    least: { from: 0.2, to: 0.6, step: 0.05 }
    p: [1.5, 2, 2.5, 3]
    most: (p + 1)*least
    batch: 1.2*least*(p^2 - 1)/p
  question: |
    A hatchery releases a batch $b$ of prey after each season of length $\tau$. With $p = e^\tau$, the censuses just after the releases obey

    $$\begin{aligned} x_{n+1} &= \frac{x_n\,(x_n + y_n)}{p\,(x_n + p^2y_n)} + b, \\[2ex] y_{n+1} &= \frac{p\,y_n\,(x_n + y_n)}{x_n + p^2y_n}. \end{aligned}$$

    Choose $\tau$ and $b$ so that the censuses settle with enough predators, $y \ge {{least}}$, and not too many prey, $x \le {{most}}$.
  hints:
    - Find the fixed point with both species. The total obeys $N_{n+1} = N_n/p + b$.
    - The batch scales both populations alike. So the ratio $x^*/y^*$ depends on $\tau$ alone; how large can you allow it to be?
    - Choose $\tau$ to get the ratio right, and then $b$ to get the size right.
  solution: |
    This is Hui's map with $\beta = 2$. Its fixed point with both species attracts every positive start, and is

    $$y^* = \frac{bp}{p^2 - 1}, \qquad x^* = p\,y^*.$$

    The two demands allow at most ${{p + 1}}$ prey to each predator, so we need $p \le {{p + 1}}$. No batch can make up for a longer season.

    Take $p = {{p}}$, that is, $\tau \approx {{ln(p):3}}$, and aim at $y^* = {{1.2*least}}$. That needs $b = {{batch}}$, and gives $x^* = {{1.2*least*p}}$, which is within the limit.
  free: { tau: [0.2, 2.5], b: [0.05, 2.5] }
  goal:
    stable: true
    holds: b*exp(tau)/(exp(2*tau) - 1) >= least & b*exp(2*tau)/(exp(2*tau) - 1) <= most
  example: { tau: ln(p), b: batch }
  counterexample: { tau: 2, b: 2.4 }

- id: birth-pulses-which-side
  revision: 2
  title: Apply the Jury test
  level: warm-up
  kind: choice
  model: seasonal-map
  draw:
    c: [1.5, 1.5, 1.6, 1.6, 2.5, 3, 4, 5]
    r: { from: 2, to: 4, step: 0.1 }
    ys: r*(1 - 1/c) - 1
    sum: 2 - r/c
    product: r*(1 - 2/c)
    second: 1 + sum + product
  require: [ys > 0.05, abs(second) > 0.05, abs(1 - product) > 0.05]
  question: |
    The map

    {{equations}}

    has a fixed point at which its Jacobian is

    $$A = \begin{pmatrix} {{1 - r/c}} & {{-1/c}} \\[1ex] {{c*ys}} & 1 \end{pmatrix}.$$

    What does the Jury test say of it?
  hints:
    - Find the trace $T$ and the determinant $D$.
    - The three numbers to be tested are $1 - T + D$, $1 + T + D$ and $1 - D$, in that order.
  solution: |
    The trace is $T = {{sum}}$ and the determinant is $D = {{product}}$. So

    $$\begin{aligned} 1 - T + D &= {{ys}}, \\ 1 + T + D &= {{second}}, \\ 1 - D &= {{1 - product}}. \end{aligned}$$

    The point is stable if all three are positive. A negative one names the condition that fails. The sign of the trace, which matters so much for a flow, decides nothing here.
  choices:
    - text: All three conditions hold, so it is stable.
      right: second > 0 & product < 1
      reply: Stability needs both $|T| < 1 + D$ and $D < 1$. Here $T = {{sum}}$ and $D = {{product}}$.
    - text: The first fails, so a multiplier exceeds $1$.
      reply: A positive trace would make a flow unstable, but a map's first condition is $1 - T + D > 0$, and that number is ${{ys}}$.
    - text: The second fails, so a multiplier is less than $-1$.
      right: second < 0
      reply: The second condition is $1 + T + D > 0$, and that number is ${{second}}$.
    - text: The third fails, so the product of the multipliers exceeds $1$.
      right: product > 1
      reply: The product of the multipliers is the determinant, which is ${{product}}$.
  verify:
    - { at: [1/c, ys], value: jury1, equals: ys }
    - { at: [1/c, ys], value: jury2, equals: second }
    - { at: [1/c, ys], value: jury3, equals: 1 - product }

- id: birth-pulses-neimark-sacker
  revision: 1
  title: Where the swings begin
  level: core
  kind: number
  model: seasonal-map
  draw:
    c: { from: 2.7, to: 5.5, step: 0.1 }
    onset: c/(c - 2)
  question: |
    As $r$ rises, the fixed point with both species of the map

    $$\begin{aligned} x_{n+1} &= rx_n(1 - x_n) - x_ny_n, \\ y_{n+1} &= {{c}}\,x_ny_n \end{aligned}$$

    loses its stability at a Neimark–Sacker point. At what value of $r$?
  hints:
    - The second line gives $x$ at the fixed point, and the first then gives $y$ in terms of $r$.
    - A complex pair is on the unit circle when its product is $1$. Which of the trace and the determinant is that product?
  solution: |
    Write $c = {{c}}$. The fixed point has $x = 1/c$ and $y = r(1 - 1/c) - 1$, and its Jacobian is

    $$A = \begin{pmatrix} 1 - r/c & -1/c \\ cy & 1 \end{pmatrix}.$$

    So $D = 1 - r/c + y = r(1 - 2/c)$, which reaches $1$ at

    $$r = \frac{c}{c - 2} = \frac{ {{c}} }{ {{c - 2}} } = {{onset}}.$$

    There $T = 2 - r/c \approx {{2 - onset/c:3}}$ lies between $-2$ and $2$. So the multipliers are indeed a complex pair, and $(T, D)$ leaves the Jury triangle through its top side.
  answer: onset
  mistakes:
    - answer: c/(c - 1)
      reply: There $P(1) = 0$, and the fixed point first has predators. It gains its stability at that value, and loses it later.
    - answer: 2*c
      reply: There the trace vanishes, which is the test for a flow. For a map, the pair must cross the unit circle.
  help:
    - kind: number
      text: Use the second line to find $x$ at the fixed point with both species.
      answer: 1/c
      verify: { set: { r: 3 }, at: [1/c, 2 - 3/c], value: x }
    - kind: formula
      text: Use the first line to find $y$ there, in terms of $r$.
      variables: { r: [2, 3.5] }
      answer: r*(1 - 1/c) - 1
      verify: { at: [1/c, r*(1 - 1/c) - 1], value: y }
    - kind: formula
      text: Find the determinant of the Jacobian there, in terms of $r$.
      variables: { r: [2, 3.5] }
      answer: r*(1 - 2/c)
      verify: { at: [1/c, r*(1 - 1/c) - 1], value: det }
  verify: { scan: { r: [1.3, 4] }, find: neimark-sacker, value: r }

- id: birth-pulses-flip
  revision: 2
  title: Fail the second condition
  level: hard
  kind: parameters
  model: seasonal-map
  draw:
    c: { from: 1.54, to: 1.68, step: 0.01 }
    low: 3*c/(3 - c)
    most: ceil(100*((low + 0.12)*(1 - 1/c) - 1))/100
    high: (1 + most)*c/(c - 1)
    pick: flr(50*(low + high) + 0.5)/100
  question: |
    Choose $r$ so that the map

    $$\begin{aligned} x_{n+1} &= r\,x_n(1 - x_n) - x_ny_n, \\ y_{n+1} &= {{c}}\,x_ny_n \end{aligned}$$

    has a fixed point with some predators, but no more than $y = {{most}}$, at which the second Jury condition, $1 + T + D > 0$, fails.
  figure: { bounds: { x: [0, 1], y: [0, 1] } }
  hints:
    - Find the fixed point in terms of $r$. For which $r$ are there few enough predators at it?
    - With $c = {{c}}$, the trace there is $2 - r/c$ and the determinant is $r(1 - 2/c)$.
    - One demand bounds $r$ from below, and the other from above. The window is narrow.
  solution: |
    Write $c = {{c}}$. The fixed point has $x = 1/c$ and $y = r(1 - 1/c) - 1$, so $y \le {{most}}$ when

    $$r \le \frac{ {{1 + most}}\,c }{c - 1} \approx {{high:4}}.$$

    There $T = 2 - r/c$ and $D = r(1 - 2/c)$, so $1 + T + D = r + 3 - 3r/c$. This is negative when

    $$r > \frac{3c}{3 - c} \approx {{low:4}}.$$

    Any $r$ between the two will do. At $r = {{pick}}$, for instance, $y \approx {{pick*(1 - 1/c) - 1:3}}$ and $1 + T + D \approx {{pick + 3 - 3*pick/c:3}}$. One multiplier is then less than $-1$, and nearby iterates are thrown from side to side, further each season.
  free: { r: [2.5, 4] }
  goal: { fails: 2, holds: r*(1 - 1/c) - 1 <= most }
  example: { r: pick }
  counterexample: { r: 3 }

- id: birth-pulses-recovery
  revision: 1
  title: Test a rhythm from start to finish
  level: core
  kind: stages
  model: birth-pulses-map
  draw:
    p: [2, 4, 5]
    gain: [2, 4, 5]
    q: gain*p
    tau: ln(p)
    beta: ln(q)/tau
    size: [1, 2, 3]
    total: size*(q - 1)
    b: total*(p - 1)/p
    ys: size*(gain - 1)
  question: |
    From one yearly census to the next, the total $N$ of prey and predators, and the predators $y$, obey

    $$\begin{aligned} N_{n+1} &= \frac{N_n}{ {{p}} } + {{b}}, \\[2ex] y_{n+1} &= \frac{ {{gain}}y_n }{ 1 + {{q - 1}}y_n/N_n }. \end{aligned}$$

    Find the rhythm with both species, and put it to the Jury test.
  stages:
    - kind: numbers
      text: Find the fixed point at which there are predators.
      labels: [$N^*$, $y^*$]
      answer: [total, ys]
      verify: { at: [total - ys, ys], value: [x + y, y] }
    - kind: numbers
      text: The Jacobian there is triangular. Find the multiplier of the total, and that of the predators.
      labels: [total, predators]
      weight: 2
      name: [first, second]
      answer: [1/p, 1/gain]
      verify: { at: [total - ys, ys], value: [trace - det*p, det*p] }
    - kind: numbers
      text: Find the trace and the determinant.
      labels: [$T$, $D$]
      name: [sum, product]
      answer: [first + second, first*second]
      verify: { at: [total - ys, ys], value: [trace, det] }
    - kind: numbers
      text: Find the three Jury numbers. The rhythm is stable if all are positive.
      labels: [$P(1)$, $P(-1)$, $1 - D$]
      answer: [1 - sum + product, 1 + sum + product, 1 - product]
      verify: { at: [total - ys, ys], value: [jury1, jury2, jury3] }
  hints:
    - The total stands still by itself. The predators stand still when the denominator equals ${{gain}}$.
    - Differentiate the first line by $N_n$ and the second by $y_n$. The trace is the sum of the multipliers, and the determinant is their product.
    - The Jury numbers are $P(1) = 1 - T + D$, $P(-1) = 1 + T + D$ and $1 - D$.
  solution: |
    The first line stands still at $N^* = {{total}}$. The second does so when its denominator is ${{gain}}$, at $y^* = {{ys}}$.

    The total's multiplier is $1/{{p}}$. The predators' is ${{gain}}$ divided by the square of the denominator, which is $1/{{gain}}$. So $T = {{sum}}$ and $D = {{product}}$, and

    $$\begin{aligned} P(1) &= {{1 - sum + product}}, \\ P(-1) &= {{1 + sum + product}}, \\ 1 - D &= {{1 - product}}. \end{aligned}$$

    All three are positive, so the animals return to this rhythm after a small upset.

- id: birth-pulses-odds
  revision: 1
  title: How fast do the odds grow?
  level: warm-up
  kind: stages
  model: birth-pulses
  draw:
    beta: { from: 2, to: 8, step: 0.5 }
  question: |
    Between pulses, prey and predators obey

    $$\begin{aligned} x' &= -x - \frac{ {{beta}}xy }{x + y}, \\[2ex] y' &= \frac{ {{beta}}xy }{x + y} - y. \end{aligned}$$

    The odds $y/x$ grow at the predators' rate per head, less the prey's.
  stages:
    - kind: number
      text: With $\beta = {{beta}}$, we have $y'/y = {{beta}}x/(x + y) - 1$ and $x'/x = -1 - {{beta}}y/(x + y)$. So $y'/y - x'/x = \blank$.
      answer: beta
      mistakes:
        - answer: beta - 2
          reply: Subtracting the prey's $-1$ cancels the predators' $-1$.
      verify: { field: [2, 3], value: g/3 - f/2 }
  hints:
    - Put the two fractions over their common denominator.
  solution: |
    The two death rates cancel, and what remains is ${{beta}}(x + y)/(x + y) = {{beta}}$. The odds grow at the hunting rate, however many animals there are.

- id: birth-pulses-first-condition
  revision: 1
  title: Invaders fail the first condition
  level: warm-up
  kind: stages
  model: birth-pulses-map
  draw:
    p: [2, 4, 5]
    gain: [1.2, 1.4, 1.6, 1.8, 2, 3]
    tau: ln(p)
    beta: 1 + ln(gain)/tau
    b: 1
  question: |
    A few predators arrive among prey that live alone. The first Jury condition asks whether $P(1) = (1 - \lambda_1)(1 - \lambda_2)$ is positive, where $\lambda_1$ and $\lambda_2$ are the multipliers.
  stages:
    - kind: number
      text: If extra prey have the multiplier ${{1/p}}$, and rare predators have ${{gain}}$, then $P(1) = \blank$.
      answer: (1 - 1/p)*(1 - gain)
      mistakes:
        - answer: (1 + 1/p)*(1 + gain)
          reply: That is $P(-1)$. For $P(1)$, subtract each multiplier from $1$.
      verify: { at: [p/(p - 1), 0], value: jury1 }
  hints:
    - Subtract each multiplier from $1$, and multiply the results.
  solution: |
    The factors are ${{1 - 1/p}}$ and ${{1 - gain}}$, so $P(1) = {{(1 - 1/p)*(1 - gain)}}$. It is negative, because the multipliers lie on opposite sides of $1$, and the predators invade.
