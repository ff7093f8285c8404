"""Contacts, depths and forward models."""
