//! A directed graph laid out in rows, after Sugiyama, Tagawa and Toda 1981, doi:10.1109/TSMC.1981.4308636.

use super::statistics::mean;

const SWEEPS: usize = 3;

/// A stop is a node, or a place that is kept clear for an edge to pass through a row.
#[derive(Clone, Copy, Debug)]
pub struct Stop {
    pub row: usize,
    /// This is its centre. The leftmost stop's left side is at zero.
    pub across: f64,
    pub width: f64,
}

pub struct Layout {
    /// The nodes come first, in their own order.
    pub stops: Vec<Stop>,
    /// Each edge has the stops that it joins, one in each row from its source to its target.
    pub routes: Vec<Vec<usize>>,
}

impl Layout {
    /// `widths` are the room that a node takes in its row, and the room that a passing edge takes.
    pub fn of(nodes: usize, edges: &[(usize, usize)], (node_width, edge_width): (f64, f64)) -> Self {
        let rows = rows(nodes, edges);
        let mut stops: Vec<_> = rows.iter().map(|&row| Stop { row, across: 0.0, width: node_width }).collect();
        let mut route = |&(from, to): &(usize, usize)| {
            let (top, bottom) = (rows[from].min(rows[to]), rows[from].max(rows[to]));
            let mut passing: Vec<_> = (stops.len()..).take(bottom - top - 1).collect();
            stops.extend((top + 1..bottom).map(|row| Stop { row, across: 0.0, width: edge_width }));
            if rows[from] > rows[to] {
                passing.reverse();
            }
            [vec![from], passing, vec![to]].concat()
        };
        let routes = edges.iter().map(&mut route).collect();
        let mut layout = Self { stops, routes };
        layout.arrange(nodes);
        layout
    }

    /// Moves each stop towards its neighbours in the row before, down the rows and up again, and ends going down.
    fn arrange(&mut self, nodes: usize) {
        let mut neighbours = vec![Vec::new(); self.stops.len()];
        for pair in self.routes.iter().flat_map(|route| route.windows(2)) {
            neighbours[pair[0]].push(pair[1]);
            neighbours[pair[1]].push(pair[0]);
        }
        let last = self.stops.iter().map(|stop| stop.row).max().unwrap_or(0);
        let down = || (0..=last).map(|row| (row, row.wrapping_sub(1)));
        let up = || (0..last).rev().map(|row| (row, row + 1));
        for (row, before) in (0..SWEEPS).flat_map(|_| down().chain(up())).chain(down()) {
            let wish = |stop: usize| {
                let mut near: Vec<_> =
                    neighbours[stop].iter().copied().filter(|&other| self.stops[other].row == before).collect();
                // A chain of nodes stays straight, and the passing edges bend.
                if stop < nodes && near.iter().any(|other| *other < nodes) {
                    near.retain(|other| *other < nodes);
                }
                let places: Vec<_> = near.iter().map(|&other| self.stops[other].across).collect();
                (if places.is_empty() { self.stops[stop].across } else { mean(&places) }, stop)
            };
            let mut wishes: Vec<_> =
                (0..self.stops.len()).filter(|&stop| self.stops[stop].row == row).map(wish).collect();
            wishes.sort_by(|a, b| a.0.total_cmp(&b.0));
            self.pack(&wishes);
        }
    }

    /// Puts a row's stops side by side in their order, each as near its wish as it can with no gap wider than a node.
    fn pack(&mut self, wishes: &[(f64, usize)]) {
        let mut free = 0.0;
        for &(wish, stop) in wishes {
            let width = self.stops[stop].width;
            let left = (wish - width / 2.0).clamp(free, free + self.stops[0].width);
            self.stops[stop].across = left + width / 2.0;
            free = left + width;
        }
    }
}

/// Gives each node a row below those that lead to it. An edge that closes a circle leads upwards.
fn rows(nodes: usize, edges: &[(usize, usize)]) -> Vec<usize> {
    fn visit(node: usize, edges: &[(usize, usize)], seen: &mut [bool], finished: &mut Vec<usize>) {
        if !std::mem::replace(&mut seen[node], true) {
            edges.iter().filter(|edge| edge.0 == node).for_each(|edge| visit(edge.1, edges, seen, finished));
            finished.push(node);
        }
    }
    let (mut seen, mut finished, mut rows) = (vec![false; nodes], Vec::new(), vec![0; nodes]);
    (0..nodes).for_each(|node| visit(node, edges, &mut seen, &mut finished));
    finished.reverse();
    for (at, &node) in finished.iter().enumerate() {
        let is_joined = |other: &&usize| edges.contains(&(**other, node)) || edges.contains(&(node, **other));
        rows[node] = finished[..at].iter().filter(is_joined).map(|&other| rows[other] + 1).max().unwrap_or(0);
    }
    rows
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::numerics::parallel;

    #[test]
    fn a_circle_is_a_straight_chain_with_one_edge_beside_it() {
        let Layout { stops, routes } = Layout::of(3, &[(0, 1), (1, 2), (2, 0)], (100.0, 20.0));
        assert_eq!(
            stops.iter().map(|stop| (stop.row, stop.across)).collect::<Vec<_>>(),
            [(0, 50.0), (1, 50.0), (2, 50.0), (1, 110.0)]
        );
        assert_eq!(routes[2], [2, 3, 0]);
    }

    #[test]
    fn no_stops_overlap_and_every_edge_goes_row_by_row() {
        for seed in 0..200 {
            let mut random = parallel::random(seed, 0);
            let nodes = random.random_range(1..15);
            let mut edges: Vec<_> =
                (0..2 * nodes).map(|_| (random.random_range(0..nodes), random.random_range(0..nodes))).collect();
            edges.retain(|edge| edge.0 != edge.1);
            let Layout { stops, routes } = Layout::of(nodes, &edges, (100.0, 20.0));
            for (at, stop) in stops.iter().enumerate() {
                let is_clear = |other: &Stop| {
                    other.row != stop.row
                        || (other.across - stop.across).abs() > (other.width + stop.width) / 2.0 - 1e-9
                };
                assert!(stops[..at].iter().all(is_clear), "{edges:?}");
            }
            for (route, edge) in routes.iter().zip(&edges) {
                assert_eq!((route[0], route[route.len() - 1]), *edge);
                assert!(route.windows(2).all(|pair| stops[pair[0]].row.abs_diff(stops[pair[1]].row) == 1));
            }
        }
    }
}
