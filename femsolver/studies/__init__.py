"""What runs the analyses and judges them."""
