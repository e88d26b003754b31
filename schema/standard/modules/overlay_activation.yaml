# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_b7fa573d-4683-4ccb-a5b0-e5e199631f6c
