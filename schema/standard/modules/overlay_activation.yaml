# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Overlay Activation
table: C.11.7-1
section: C.11.7
attributes:
  - keyword: OverlayActivationLayer
    type: 2C
    required_if: present(top.OverlayRows) or fact(overlay_group_exists)
    sentence: 31dc33ab7d45
    origin: reading
