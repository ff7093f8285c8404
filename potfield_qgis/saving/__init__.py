"""How any output reaches its destination: staged, checked as whole, and only then committed."""
