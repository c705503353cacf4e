"""The depth to the top of the magnetic or dense rocks, from the local wavelet spectrum. Start at `estimate.py`."""
