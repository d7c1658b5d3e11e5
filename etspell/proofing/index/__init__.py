"""The document index: what a whole text says, as counts that its passages add up to.

`tables` says what is counted, `counts` holds the sums, and `facts` is how a check asks about them. `answers` lets the
editor find the passages whose findings an edit elsewhere has made stale.
"""
