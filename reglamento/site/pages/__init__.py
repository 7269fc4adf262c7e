"""One module for each kind of page, and for the parts that several kinds share."""
