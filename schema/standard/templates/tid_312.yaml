# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Normal Range Properties
extensible: true
ordered: true
parameters:
  - RangeAuthority
rows:
  - row: "1"
    type: NUM
    concept: DCID 223
    vm: 1-n
    requirement: M
    paragraph: para_88ca89c2-78b8-47e5-b7b0-0fc61e15d3b4
  - row: "2"
    type: TEXT
    concept: EV (121407, DCM, "Normal Range description")
    requirement: U
    paragraph: para_bfcf74d8-3fcb-4e3c-a2a3-9accf2d8b4c9
  - row: "3"
    type: TEXT
    concept: EV (121408, DCM, "Normal Range Authority")
    requirement: UC
    forbidden_if: present(row("4"))
    sentence: a57447a101ee
    paragraph: para_335f8ac3-1f7a-485e-ba02-9123a724d8f4
  - row: "4"
    type: CODE
    concept: EV (121408, DCM, "Normal Range Authority")
    requirement: UC
    forbidden_if: present(row("3"))
    sentence: f0766197c6e3
    values: $RangeAuthority
    paragraph: para_ce9c9129-ba1f-44b5-ad99-58123fcc0129
