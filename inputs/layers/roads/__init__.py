"""Road lines, with the traffic and the measurements that belong to them."""
