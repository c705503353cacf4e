"""Flight lines and stations onto a grid, by equivalent sources. Start at `chain.grid_readings`."""
