# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Overlay Activation
table: C.11.7-1
section: C.11.7
attributes:
  - keyword: OverlayActivationLayer
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 31dc33ab7d45
