cases:
  - of: [tid/8004/3/pixels, tid/8004/4/pixels, tid/8004/5/pixels]
    tree: |
      1 'CURRENT IMAGE'
      # units=$^UCUM
    keeps: "{pixel}"
    breaks: "mm"

  - of: tid/8004/7/sop-class
    tree: |
      7 $
    keeps: "1.2.840.10008.5.1.4.1.1.11.1"
    breaks: "1.2.840.10008.5.1.4.1.1.88.11"

  - of: tid/15301/13/range
    tree: |
      12
      > 13 $
    keeps: "1"
    breaks: "12"

  - of: tid/15307/2/increasing
    tree: |
      1 130795^DCM
      2 373067005^SCT
      3 10
      3 $
    keeps: "20"
    breaks: "5"

  - of: tid/15307/2/increments
    tree: |
      1 130795^DCM
      2 373066001^SCT
      3 10
      $
    keeps: "3 5"
    breaks: ""
