# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: C-Arm Photon-Electron Delivery Device
table: C.36.14-1
section: C.36.14
attributes:
  - keyword: RadiationSourceAxisDistance
    type: 1
    paragraph: para_95ab407f-62fb-4264-a871-9e118ba4e9a6
  - include: radiation_generation_mode
    paragraph: para_9358950b-b4d0-4abd-86ca-6ed94350fbab
  - include: rt_beam_limiting_devices_definition
    paragraph: para_027671fc-7816-4ffa-a9d6-8db6cfffac40
  - include: wedges_definition
    paragraph: para_749864ff-fae7-4431-b105-f4c263d32905
  - include: compensators_definition
    paragraph: para_4a62cb4c-35b1-417a-856b-cfcf2d708ce0
  - include: blocks_definition
    paragraph: para_d731175f-87bd-4918-8c1b-be30f41ad77c
  - include: rt_accessory_holders_definition
    paragraph: para_b6e6a15a-74d9-473b-bee3-d6d623c01663
  - include: general_accessories_definition
    paragraph: para_8661d7ac-2e2e-4556-8ecf-39db3bfd2fdf
  - include: boluses_definition
    paragraph: para_3e227dd5-56b6-4ec6-9f2e-c508626cff14
