cases:
  - of: [tid/3010/4/digits, tid/3105/1/digits, tid/3715/1/digits]
    tree: |
      # $
    keeps: "12"
    breaks: "1234"

  - of: [tid/3108/4/digits, tid/3252/2/digits, tid/3806/3/digits]
    tree: |
      1
      > # $
    keeps: "12"
    breaks: "A"

  - of: tid/3214/8/source
    tree: |
      1
      > 3
      > 7
      >> 8 @$
      IMAGE
    keeps: "1.1.1"
    breaks: "1.2"

  - of: tid/3214/10/source
    tree: |
      1
      > 3
      > 9
      >> 10 @$
      IMAGE
    keeps: "1.1.1"
    breaks: "1.2"

  - of: tid/3209/5/threshold
    tree: |
      1
      > 5 $
    keeps: "2"
    breaks: "4"

  - of: tid/3301/12/image-type
    tree: |
      1
      > 12 $
    keeps: "GATED"
    breaks: "TOMO"

  - of: [tid/3303/1/dated, tid/3304/1/dated]
    tree: |
      1 $
    keeps: "ObservationDateTime=20240101120000"
    breaks: ""

  - of: tid/3309/1/by-value
    tree: |
      1
      > 300/1 concept=18043-0^LN
      >> $
      IMAGE
    keeps: "320/1"
    breaks: "320/2 @1.2"

  - of: tid/3312/19/range
    tree: |
      300/1 concept=429160000^SCT units=$^UCUM
    keeps: "{1:4}"
    breaks: "1"

  - of: tid/3700/14/one-per-lead
    tree: |
      1
      > 12
      >> 14
      >>> 3714/2 2:1^MDC
      >> 14
      >>> 3714/2 $^MDC
    keeps: "2:2"
    breaks: "2:1"

  - of: tid/3990/1/increasing
    tree: |
      1
      > 4
      >> 5 2
      >> 6
      > 4
      >> 5 $
      >> 6
    keeps: "3"
    breaks: "1"

  - of: [tid/5009/3/range, tid/5009/4/range, tid/5009/5/range, tid/5009/6/range, tid/5009/7/range]
    tree: |
      1
      > # $
    keeps: "2"
    breaks: "3"

  - of: tid/5009/8/range
    tree: |
      1
      > 3 2
      > 8 $
    keeps: "2"
    breaks: "4"

  - of: tid/5009/8/sum
    tree: |
      1
      > 3 2
      > 4 2
      > 5 2
      > 6 0
      > 7 2
      > 8 $
    keeps: "8"
    breaks: "10"

  - of: tid/5013/5/identifiers
    tree: |
      1
      > 5
      >> 5014/2 1
      > 5
      >> 5014/2 $
    keeps: "2"
    breaks: "1"

  - of: tid/5013/6/identifiers
    tree: |
      1
      > 5016/1 concept=24162005^SCT
      >> 5016/1b 1
      > 5016/1 concept=24162005^SCT
      >> 5016/1b $
    keeps: "2"
    breaks: "1"

  - of: tid/5015/2b/identifiers
    tree: |
      1
      > 5016/1 concept=95315005^SCT
      >> 5016/1b 1
      > 5016/1 concept=95315005^SCT
      >> 5016/1b $
    keeps: "2"
    breaks: "1"

  - of: tid/5220/9/one-per-fetus
    tree: |
      1 concept=125196^DCM
      > #
      >> 1008/4 A
      > #
      >> 1008/4 $
    keeps: "B"
    breaks: "A"

  - of: tid/5220/11/one-per-fetus
    tree: |
      1 concept=125196^DCM
      > #
      >> 1008/4 A
      > #
      >> 1008/4 $
    keeps: "B"
    breaks: "A"

  - of: tid/5220/15/one-per-fetus
    tree: |
      1 concept=125196^DCM
      > #
      >> 1008/4 A
      > #
      >> 1008/4 $
    keeps: "B"
    breaks: "A"

  - of: tid/5300/11/one-preferred
    tree: |
      1
      > 10
      >> 5301/1 concept=79953-6^LN
      >>> 5301/2
      >> 5301/1 concept=79953-6^LN
      $
    keeps: ""
    breaks: ">>> 5301/2"

  - of: tid/5300/20/one-preferred
    tree: |
      1
      > 17
      >> 19
      >>> 5301/1 concept=79953-6^LN
      >>>> 5301/2
      >>> 5301/1 concept=79953-6^LN
      $
    keeps: ""
    breaks: ">>>> 5301/2"

  - of: tid/5300/13/one-preferred
    tree: |
      1
      > 12
      >> 5302/1 concept=79953-6^LN
      >>> 5302/3
      >> 5302/1 concept=79953-6^LN
      $
    keeps: ""
    breaks: ">>> 5302/3"

  - of: tid/5300/22/one-preferred
    tree: |
      1
      > 17
      >> 21
      >>> 5302/1 concept=79953-6^LN
      >>>> 5302/3
      >>> 5302/1 concept=79953-6^LN
      $
    keeps: ""
    breaks: ">>>> 5302/3"

  - of: tid/5302/17/divisor
    template: "5300"
    tree: |
      1
      > 12
      >> 5302/1 concept=A^99X
      >> 5302/1 concept=B^99X
      >>> 5302/7 118586006^SCT
      >>> 5302/17 $^99X
    keeps: "A"
    breaks: "C"
