"""Whether text is a unit in the case-sensitive form of UCUM (PS3.16 7.2.2).

The symbols are those of UCUM 2.2, copyright Regenstrief Institute (https://ucum.org).
"""

from __future__ import annotations

import re

_PREFIXES = frozenset(
    """
    Y Z E P T G M k h da d c m u n p f a z y Ki Mi Gi Ti
    """.split()  # noqa: SIM905
)
_METRIC = frozenset(
    """
    m s g rad K C cd mol sr Hz N Pa J W A V F Ohm S Wb Cel T H lm lx Bq Gy Sv l L ar t bar u eV pc
    [c] [h] [k] [eps_0] [mu_0] [e] [m_e] [m_p] [G] [g] [ly] gf Ky Gal dyn erg P Bi St Mx G Oe Gb sb
    Lmb ph Ci R RAD REM cal_[15] cal_[20] cal_m cal_IT cal_th cal tex m[H2O] m[Hg] eq osm g% kat U
    [iU] [IU] Np B B[SPL] B[V] B[mV] B[uV] B[10.nV] B[W] B[kW] st mho bit By Bd
    """.split()  # noqa: SIM905
)
"""The atoms that take a prefix."""
_OTHERS = frozenset(
    """
    10* 10^ [pi] % [ppth] [ppm] [ppb] [pptr] gon deg ' '' min h d a_t a_j a_g a wk mo_s mo_j mo_g mo
    AU atm [lbf_av] [in_i] [ft_i] [yd_i] [mi_i] [fth_i] [nmi_i] [kn_i] [sin_i] [sft_i] [syd_i]
    [cin_i] [cft_i] [cyd_i] [bf_i] [cr_i] [mil_i] [cml_i] [hd_i] [ft_us] [yd_us] [in_us] [rd_us]
    [ch_us] [lk_us] [rch_us] [rlk_us] [fth_us] [fur_us] [mi_us] [acr_us] [srd_us] [smi_us] [sct]
    [twp] [mil_us] [in_br] [ft_br] [rd_br] [ch_br] [lk_br] [fth_br] [pc_br] [yd_br] [mi_br] [nmi_br]
    [kn_br] [acr_br] [gal_us] [bbl_us] [qt_us] [pt_us] [gil_us] [foz_us] [fdr_us] [min_us] [crd_us]
    [bu_us] [gal_wi] [pk_us] [dqt_us] [dpt_us] [tbs_us] [tsp_us] [cup_us] [foz_m] [cup_m] [tsp_m]
    [tbs_m] [gal_br] [pk_br] [bu_br] [qt_br] [pt_br] [gil_br] [foz_br] [fdr_br] [min_br] [gr]
    [lb_av] [oz_av] [dr_av] [scwt_av] [lcwt_av] [ston_av] [lton_av] [stone_av] [pwt_tr] [oz_tr]
    [lb_tr] [sc_ap] [dr_ap] [oz_ap] [lb_ap] [oz_m] [lne] [pnt] [pca] [pnt_pr] [pca_pr] [pied]
    [pouce] [ligne] [didot] [cicero] [degF] [degR] [degRe] [Cal] [Btu_39] [Btu_59] [Btu_60] [Btu_m]
    [Btu_IT] [Btu_th] [Btu] [HP] [den] [in_i'H2O] [in_i'Hg] [PRU] [wood'U] [diop] [p'diop] %[slope]
    [mesh_i] [Ch] [drp] [hnsf'U] [MET] [hp'_X] [hp'_C] [hp'_M] [hp'_Q] [hp_X] [hp_C] [hp_M] [hp_Q]
    [kp_X] [kp_C] [kp_M] [kp_Q] [pH] [S] [HPF] [LPF] [arb'U] [USP'U] [GPL'U] [MPL'U] [APL'U]
    [beth'U] [anti'Xa'U] [todd'U] [dye'U] [smgy'U] [bdsk'U] [ka'U] [knk'U] [mclg'U] [tb'U] [CCID_50]
    [TCID_50] [EID_50] [PFU] [FFU] [CFU] [IR] [BAU] [AU] [Amb'a'1'U] [PNU] [Lf] [D'ag'U] [FEU] [ELU]
    [EU] Ao b att [psi] circ sph [car_m] [car_Au] [smoot] [m/s2/Hz^(1/2)] [NTU] [FNU] bit_s
    """.split()  # noqa: SIM905
)
_ANNOTATION = r"\{[!-z|~]*\}"
# A symbol has no digit outside its square brackets, but for the two that stand for ten.
_SYMBOL = r"10[*^]|(?:[^\d./(){}\[\]+-]|\[[^\[\]]*\])+"
_COMPONENT = re.compile(
    rf"(?P<symbol>{_SYMBOL})(?:[+-]?\d+)?(?:{_ANNOTATION})?|\d+(?:{_ANNOTATION})?|{_ANNOTATION}",
    re.ASCII,
)
_CLOSING = re.compile(rf"\)(?:{_ANNOTATION})?")


def is_unit(text: str) -> bool:
    at, depth = int(text.startswith("/")), 0
    while True:
        while text.startswith("(", at):
            at, depth = at + 1, depth + 1
        component = _COMPONENT.match(text, at)
        if component is None or not _is_known(component["symbol"]):
            return False
        at = component.end()
        while depth and (closing := _CLOSING.match(text, at)):
            at, depth = closing.end(), depth - 1
        if not text.startswith((".", "/"), at):
            return at == len(text) and not depth
        at += 1


def _is_known(symbol: str | None) -> bool:
    if symbol is None or symbol in _METRIC or symbol in _OTHERS:
        return True
    return any(symbol[:size] in _PREFIXES and symbol[size:] in _METRIC for size in (1, 2))
