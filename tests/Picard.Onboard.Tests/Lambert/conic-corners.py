"""Writes conic-corners.csv: Lambert problems at the edges of the domain, solved to 70 digits.

It bisects on Simo's z in the Levi-Civita plane, so it shares neither unknown nor formulas with the library. mu is 1.
    python3 conic-corners.py > conic-corners.csv
"""
import math
from decimal import Decimal, getcontext

getcontext().prec = 90
PI = Decimal('3.14159265358979323846264338327950288419716939937510582097494459230781640628620899862803')


def dot(a, b): return sum(x * y for x, y in zip(a, b))
def cross(a, b): return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
def norm(a): return dot(a, a).sqrt()


def stumpff(k, z):
    term = total = Decimal(1) / math.factorial(k)
    while abs(term) > abs(total) * Decimal('1e-88'):
        term *= -z / ((k + 1) * (k + 2))
        total, k = total + term, k + 2
    return total


def bisect(above, low, high):
    for _ in range(240):
        middle = (low + high) / 2
        low, high = (middle, high) if above(middle) else (low, middle)
    return low


def solve(p1, p2, long_way, revs, high_energy, choose_time):
    """The flight time, rounded to a double, and both velocities for that double."""
    r1, r2, h, sign = norm(p1), norm(p2), cross(p1, p2), -1 if long_way else 1
    q, across = sign * (2 * (r1 * r2 + dot(p1, p2))).sqrt(), (2 * (r1 * r2 - dot(p1, p2))).sqrt()

    def time(z):
        c0, c1 = stumpff(0, z), stumpff(1, z)
        d = r1 + r2 - q * c0
        if d <= 0:
            return 0
        turns = revs * PI / (z * z.sqrt()) if revs else 0
        return (d / 2).sqrt() * (q + d * (4 * stumpff(3, 4 * z) + turns) / c1 ** 3)

    def energy(z): return -z * stumpff(1, z) ** 2 / (r1 + r2 - q * stumpff(0, z))

    if revs:
        nudge = Decimal('1e-45')
        fastest = bisect(lambda z: time(z + nudge) < time(z), nudge, PI * PI)
        t = Decimal(choose_time(float(time(fastest))))
        pair = [bisect(lambda z: time(z) > t, nudge, fastest), bisect(lambda z: time(z) < t, fastest, PI * PI)]
        z = sorted(pair, key=energy)[high_energy]
    else:
        t = Decimal(choose_time(float(time(Decimal(0)))))
        z = bisect(lambda z: time(z) < t, Decimal(-4000), PI * PI)

    c0 = stumpff(0, z)
    scale, normal = 1 / (2 * (r1 + r2 - q * c0)).sqrt(), [sign * k / norm(h) for k in h]
    def velocity(p, r, radial): return [scale * (radial * a + across * b) / (r * r) for a, b in zip(p, cross(normal, p))]
    return float(t), velocity(p1, r1, q - 2 * r1 * c0) + velocity(p2, r2, 2 * r2 * c0 - q)


SHAPES = {
    'tiny': (1e-11, 1), 'short': (1e-5, 1 + 3e-6), 'thin': (1e-9, 3), 'quarter': (1.5, 1.2), 'under-half': (math.pi - 1e-11, 2),
    'over-half': (math.pi + 1e-7, 1), 'nearly-whole': (math.tau - 1e-9, 1), 'thin-long': (math.tau - 1e-6, 0.5),
    'far': (2, 1e6), 'near': (4, 1e-6),
}
# Revolutions, the branch, and the time over the parabola's or over the least.
TIMES = [(0, 0, k) for k in (1e-9, 1e-3, 0.3, 1 - 1e-5, 1 - 1e-13, 1, 1 + 1e-9, 1 + 1e-4, 1.7, 1e3, 1e11)]
TIMES += [(revs, high, k) for revs, k in ((1, 1.001), (2, 1 + 1e-10), (3, 1e8), (150, 1.3), (20000, 2)) for high in (0, 1)]

print('id,mu,r1x,r1y,r1z,r2x,r2y,r2z,tof,revs,branch,direction,want_status,want_v1x,want_v1y,want_v1z,want_v2x,want_v2y,want_v2z,within')
out, ahead = (2 / 7, 3 / 7, 6 / 7), (3 / 7, -6 / 7, 2 / 7)
for name, (angle, radius) in SHAPES.items():
    to = [radius * (math.cos(angle) * a + math.sin(angle) * b) for a, b in zip(out, ahead)]
    for revs, high, factor in TIMES:
        problem = [*map(Decimal, out)], [*map(Decimal, to)], angle > math.pi, revs, high
        tof, speeds = solve(*problem, lambda t: t * factor)

        # Near the least time, a change in the last digit of the flight time moves the answer by more than 1e-13.
        later = solve(*problem, lambda _: tof * (1 + 1e-15))[1] if revs else speeds
        within = max(1e-13, *(math.dist(speeds[k:k + 3], later[k:k + 3]) / math.hypot(*speeds[k:k + 3]) for k in (0, 3)))
        print(f'{name}-{revs}-{high}-{factor:.14g}', 1, *out, *to, tof, revs, ('low-energy', 'high-energy')[high],
              'long' if angle > math.pi else 'short', 'ok', *map(float, speeds), f'{within:.1e}', sep=',')
