"""The program's name and release, as results and reports give them."""

NAME = "slideway-verify"
VERSION = "0.3.0"
